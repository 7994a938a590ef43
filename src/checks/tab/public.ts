import type { TabPreview } from '../../predict/tab/preview.js'
import type { TabCheckReport } from './inspection.js'
import type { CheckTabOptions } from './options.js'

export type { CheckTabOptions, TabCheckReport }

/** Compares what players see with what a TAB folder predicts. With `preview`, it only draws the prediction. */
export function checkTab(options: CheckTabOptions & { readonly preview: true }): Promise<TabPreview>
export function checkTab(options: CheckTabOptions & { readonly preview?: false }): Promise<TabCheckReport>
export function checkTab(options: CheckTabOptions): Promise<TabCheckReport | TabPreview>
export async function checkTab(options: CheckTabOptions): Promise<TabCheckReport | TabPreview> {
  return (await import('./check-tab.js')).checkTab(options)
}
