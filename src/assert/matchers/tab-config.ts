import { z } from 'zod'
import { ping } from '../../link/public.js'
import type { Viewer } from '../../observe/viewer.js'
import { mergedSettings } from '../../placeholders/given.js'
import { formatOrigin } from '../../placeholders/pieces.js'
import { placeholderSettings, type PlaceholderSettings } from '../../placeholders/settings.js'
import { isFinding } from '../../predict/compare/checks.js'
import { describeFinding } from '../../predict/compare/describe.js'
import { compareWithProfiles, handshakeHost } from '../../predict/server-list/check.js'
import { readProfiles } from '../../predict/server-list/read-profiles.js'
import { readTabFolder } from '../../predict/tab/read-folder.js'
import { examplesPerCause } from '../../predict/tab/report.js'
import { type TabSurface, tabSurfaces } from '../../predict/tab/surfaces.js'
import { protocolOf } from '../../protocol/versions.js'
import { checked, duration } from '../../support/checked.js'
import type { Matchers, WaitOptions } from '../check.js'
import { companionsOf } from '../known-players.js'
import { allowanceMsFor, TabConfigWatch } from '../tab-config-watch.js'
import { onlyOptions } from './surface-check.js'

type TabSettings = NonNullable<PlaceholderSettings['tab']>

/** Each is laid over the setting of the same name in Onlooker's config. */
export interface TabConfigOptions extends WaitOptions, TabSettings, Omit<PlaceholderSettings, 'tab'> {
  /** Checks only these parts of the display. */
  readonly only?: readonly TabSurface[]
}

export interface TabConfigMatchers {
  /** Waits until the bot sees what a TAB folder predicts. By default it waits at least one refresh interval. */
  toMatchTabConfig(folder: string, options?: TabConfigOptions): Promise<void>
  /** Pings the bot's server, and compares the answer with an AdvancedServerList profile or a folder of them. */
  toMatchServerList(profiles: string, options?: Pick<PlaceholderSettings, 'placeholders'>): Promise<void>
}

export const tabConfigOptions = placeholderSettings.tab.unwrap().extend({
  placeholders: placeholderSettings.placeholders,
  permissions: z.record(z.string(), z.array(z.string())).optional(),
  only: z.array(z.enum(tabSurfaces)).min(1).optional(),
})

export const tabConfigMatchers: Matchers<TabConfigMatchers, Viewer> = {
  toMatchTabConfig(bot, folder, options = {}) {
    const schema = tabConfigOptions.extend({ within: duration.optional() })
    const { within, only, placeholders, permissions, ...tab } = checked(
      options,
      schema,
      () => 'toMatchTabConfig',
    )
    const settings = mergedSettings(bot.placeholderSettings, { placeholders, permissions, tab })
    const config = readTabFolder(folder, settings.tab)
    const watch = new TabConfigWatch(config, bot, settings, only)
    return {
      bot,
      others: companionsOf(bot),
      kind: 'state',
      expected: `what ${folder} predicts`,
      duration: within ?? Math.max(bot.timeoutMs, allowanceMsFor(config, settings)),
      holds: () => watch.holds(),
      holdsExactly: () => watch.holds({ exactly: true }),
      seen() {
        const { ok, comparisons, causes } = watch.report()
        const findings = causes.flatMap(({ findings }) => {
          const examples = findings.slice(0, examplesPerCause).flatMap((index) => comparisons[index] ?? [])
          const more = findings.length - examples.length
          return [
            ...examples.map((one) => describeFinding(one, one.surface)),
            ...(more > 0 ? [`and ${more} more with the same cause`] : []),
          ]
        })
        return findings.length > 0 ? findings : [ok ? 'just that' : 'nothing that the config decides']
      },
      hint() {
        const { viewers, causes } = watch.report()
        const { group, world, permissions: held = [] } = viewers[0] ?? {}
        const likely = causes
          .filter(({ kind }) => kind !== 'setting')
          .map(({ explanation }) => ` ${explanation}`)
        const rights = held.join(', ') || 'no permissions'
        return `${bot.name} was taken to be in the group ${group} and the world ${world}, with ${rights}.${likely.join('')}`
      },
    }
  },

  async toMatchServerList(bot, path, options = {}) {
    onlyOptions(options, 'toMatchServerList', 'placeholders')
    const settings = mergedSettings(bot.placeholderSettings, options)
    const profiles = readProfiles(path, settings.tab?.encoding)
    for (const warning of profiles.warnings) bot.group.warn(`${formatOrigin(warning)}: ${warning.message}`)
    const { server, gameVersion } = bot
    const entry = await bot.group.backend.effect('The server is pinged', () => ping(server, { gameVersion }))
    const status = { ...entry, host: handshakeHost(entry.address), protocol: protocolOf(gameVersion) }
    const { ok, comparisons } = compareWithProfiles(profiles, status, settings)
    return {
      bot,
      kind: 'state',
      expected: `the server list entry that ${path} predicts`,
      duration: 0,
      holds: () => ok,
      seen: () =>
        ok ? ['just that'] : comparisons.filter(isFinding).map((finding) => describeFinding(finding)),
    }
  },
}
