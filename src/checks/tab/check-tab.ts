import { settingsWith } from '../../config/overlay.js'
import type { Settings } from '../../config/schema.js'
import type { TabConfig } from '../../predict/tab/config-types.js'
import { previewTabConfig, type TabPreview } from '../../predict/tab/preview.js'
import { readTabFolder } from '../../predict/tab/read-folder.js'
import { tabSurfacesNamed } from '../../predict/tab/surfaces.js'
import { protocolOf, supportedVersions } from '../../protocol/versions.js'
import { wallClock } from '../../support/clock.js'
import { UsageError } from '../../support/errors.js'
import { drawnSurfacesOf } from './drawn-surfaces.js'
import { Inspection, type TabCheckReport } from './inspection.js'
import { withFlags, type CheckTabOptions } from './options.js'

export async function checkTab(options: CheckTabOptions): Promise<TabCheckReport | TabPreview> {
  refuseMixedModes(options)
  const settings = settingsWith(options)
  const config = readTabFolder(options.folder, withFlags(settings, options, []).tab)
  if (options.preview) return preview(config, settings, options)
  const inspection = new Inspection(config, settings, options)
  if (options.recording !== undefined)
    return (await import('./recorded.js')).checkRecording(inspection, options.recording, options)
  return (await import('./live.js')).checkServer(inspection, settings, options)
}

function refuseMixedModes({ folder, preview, recording, server, record, out, name }: CheckTabOptions): void {
  if (typeof folder !== 'string')
    throw new UsageError("checkTab needs TAB's folder, as in { folder: 'plugins/TAB' }.")
  if (name !== undefined && (!Array.isArray(name) || name.length === 0))
    throw new UsageError("name must list at least one viewer, as in { name: ['Alice', 'Bob'] }.")
  const joins = (server ?? record) !== undefined
  if (preview && (joins || recording !== undefined))
    throw new UsageError('--preview joins no server, so it takes no address, no recording and no --record.')
  if (recording !== undefined && joins)
    throw new UsageError('A recording is judged with no server, so it takes no address and no --record.')
  if (!preview && out !== undefined) throw new UsageError('--out goes with --preview.')
}

async function preview(config: TabConfig, settings: Settings, options: CheckTabOptions): Promise<TabPreview> {
  const viewers = [...new Set(options.name ?? ['Onlooker'])]
  const only = options.only && drawnSurfacesOf(tabSurfacesNamed(options.only))
  const gameVersion = settings.gameVersions?.[0] ?? supportedVersions.at(-1) ?? ''
  const result = previewTabConfig(config, {
    viewers,
    gameVersion,
    protocol: protocolOf(gameVersion),
    settings: withFlags(settings, options, viewers),
    at: wallClock.now(),
  })
  const [first] = result.snapshots
  if (options.out !== undefined && first) {
    const { writePicture } = await import('../../render/picture.js')
    writePicture(options.out, first, { only })
  }
  return result
}
