import { Evaluation } from '../../placeholders/evaluation.js'
import { showsLayout } from '../../placeholders/players.js'
import { onceFor } from '../../support/once-for.js'
import type { Comparison } from '../compare/checks.js'
import { plain } from '../compare/plain-text.js'
import { Painter, type Scene } from './scene.js'

/** Whether the list is to be compared slot by slot. A layout that is wholly absent, or unwanted, is one finding. */
export const checkLayoutChoice = onceFor((scene: Scene): { inUse: boolean; comparisons: Comparison[] } => {
  const feature = scene.config.layouts
  const isSeen = showsLayout(scene.view)
  if (!feature && !isSeen) return { inUse: false, comparisons: [] }

  const { expansion } = new Painter(scene, new Evaluation({ open: true }))
  const layouts = feature?.layouts ?? []
  const verdicts = layouts.map(({ condition }) => !condition || expansion.judge(condition))
  const certain = layouts[verdicts.indexOf(true)]
  const finding = { subject: 'layout', expected: null, seen: null, via: [] }
  if (certain && !isSeen) {
    const expected = plain(`the layout "${certain.name}"`)
    return { inUse: false, comparisons: [{ ...finding, status: 'missing', expected, ...certain.origin }] }
  }
  if (isSeen && verdicts.every((verdict) => verdict === false)) {
    const origin = layouts[0]?.condition?.origin ?? scene.config.layoutSwitch
    const seen = plain('a layout')
    return { inUse: true, comparisons: [{ ...finding, status: 'unexpected', seen, ...origin }] }
  }
  return { inUse: isSeen, comparisons: [] }
})
