import type { Bot } from '../../bot/bot.js'
import type { Settings } from '../../config/schema.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import type { TabReport } from '../../predict/tab/check.js'
import { tabSurfacesNamed, type TabSurface } from '../../predict/tab/check-view.js'
import type { TabConfig } from '../../predict/tab/config-types.js'
import { previewTabConfig, type TabPreview } from '../../predict/tab/preview.js'
import { readTabFolder } from '../../predict/tab/read-folder.js'
import { protocolOf, supportedVersions } from '../../protocol/versions.js'
import { wantsColor } from '../../render/ansi-text.js'
import type { Surface } from '../../render/surfaces.js'
import { wallClock } from '../../support/clock.js'
import { toMs } from '../../support/duration.js'
import { JoinError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { settingsFrom } from '../options.js'
import { absentPlayerWarnings, withFlags, type CheckTabFlags } from './flags.js'
import { printedPreview, printedReport } from './print.js'

interface Request {
  readonly config: TabConfig
  readonly settings: Settings
  readonly given: PlaceholderSettings
  readonly viewers: readonly string[]
  readonly only: readonly TabSurface[] | undefined
  readonly flags: CheckTabFlags
}

const drawnWith: Readonly<Record<TabSurface, Surface>> = {
  header: 'tab',
  footer: 'tab',
  list: 'tab',
  sorting: 'tab',
  layout: 'tab',
  nametags: 'nametags',
  belowName: 'nametags',
  sidebar: 'sidebar',
  bossBars: 'bossBars',
}

export async function checkTab(
  folder: string,
  address: string | undefined,
  flags: CheckTabFlags,
): Promise<void> {
  if (flags.preview && (address ?? flags.record) !== undefined) {
    throw new UsageError('--preview joins no server, so it takes no address and no --record.')
  }
  if (!flags.preview && flags.out !== undefined) throw new UsageError('--out goes with --preview.')
  // A player cannot see their own nametag, so a check needs two.
  const viewers = [...new Set(flags.name ?? (flags.preview ? ['Onlooker'] : ['Onlooker1', 'Onlooker2']))]
  const settings = await settingsFrom(flags, address)
  const given = withFlags(settings, flags, viewers)
  const only = flags.only && tabSurfacesNamed(flags.only)
  const request = { config: readTabFolder(folder, given.tab), settings, given, viewers, only, flags }

  const result = flags.preview ? await preview(request) : await check(request)
  const options = { color: wantsColor(), findingsOnly: flags.findingsOnly, only: surfacesFor(only) }
  const text = (): string =>
    'snapshots' in result ? printedPreview(result, options) : printedReport(result, options)
  process.stdout.write(`${flags.format === 'json' ? JSON.stringify(result, null, 2) : text()}\n`)
  if (('ok' in result && !result.ok) || (flags.strict && result.warnings.length > 0)) process.exitCode = 1
}

const surfacesFor = (only: Request['only']): Surface[] | undefined =>
  only && [...new Set(only.map((part) => drawnWith[part]))]

async function preview({ config, settings, given, viewers, only, flags }: Request): Promise<TabPreview> {
  const gameVersion = settings.gameVersions?.[0] ?? supportedVersions.at(-1) ?? ''
  const protocol = protocolOf(gameVersion)
  const result = previewTabConfig(config, {
    viewers,
    gameVersion,
    protocol,
    settings: given,
    at: wallClock.now(),
  })
  const [first] = result.snapshots
  if (flags.out !== undefined && first) {
    const { writePicture } = await import('../../render/picture.js')
    writePicture(flags.out, first, { only: surfacesFor(only) })
  }
  return result
}

async function check({ config, settings, given, viewers, only, flags }: Request): Promise<TabReport> {
  const withinMs = flags.within === undefined ? undefined : toMs(flags.within)
  const [{ withSession }, { TabConfigWatch }] = await Promise.all([
    import('../../checks/session.js'),
    import('../../assert/tab-config-watch.js'),
  ])
  return withSession(
    settings,
    async ({ join, group }) => {
      const bots: Bot[] = []
      for (const name of viewers) bots.push(await join(name))
      // Without this, a check could pass before the players' nametags have arrived.
      await Promise.all(bots.map((bot) => bot.settle({ within: '1s' })))

      const online = bots.flatMap(({ name, view }) => [name, ...view.uuidsByName.keys()])
      for (const warning of absentPlayerWarnings(flags, online))
        process.stderr.write(`${printable(warning)}\n`)

      const watch = new TabConfigWatch(config, bots as [Bot, ...Bot[]], given, only)
      let matched: TabReport | undefined
      const until = (): boolean => {
        const dropped = bots.find((bot) => !bot.connected)
        if (dropped)
          throw new JoinError(`${dropped.name} was dropped: ${dropped.ending?.reason ?? 'no reason given'}`)
        // Reported on this very frame: the next one may be halfway through an update.
        if (watch.holds()) matched = watch.report()
        return matched !== undefined
      }
      await group.wait({ bots, until, deadline: group.clock.now() + (withinMs ?? watch.allowanceMs) })
      return matched ?? watch.report()
    },
    flags,
  )
}
