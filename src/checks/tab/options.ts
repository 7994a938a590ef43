import { mergedSettings } from '../../placeholders/given.js'
import { bareName } from '../../placeholders/placeholders.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { nearestHint } from '../../support/did-you-mean.js'
import type { Duration } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { list } from '../../support/list.js'
import type { CheckOptions } from '../session.js'

/** The flags of `check-tab`, in camel case. */
export interface CheckTabOptions extends CheckOptions {
  /** TAB's folder, such as `plugins/TAB`. */
  readonly folder: string
  /** Draws the prediction, with no server. */
  readonly preview?: boolean
  /** Judges this recording, with no server. */
  readonly recording?: string
  /** The viewers. Default: Onlooker1 and Onlooker2, or the bots of a recording. A preview has one. */
  readonly name?: readonly string[]
  /** Each is `Alice=admin`, or `admin` for every viewer. */
  readonly group?: readonly string[]
  /** Each is `Alice=tab.staff,tab.chat`, or the nodes alone for every viewer. */
  readonly permission?: readonly string[]
  /** Each is `kills=3` or `kills@Alice=3`. */
  readonly set?: readonly string[]
  /** Placeholders that may show anything. */
  readonly unchecked?: readonly string[]
  readonly only?: readonly string[]
  /** How long the display may lag. Default: one refresh interval. */
  readonly within?: Duration
  /** False says that the server has no MiniMessage. By default the brand and the screen tell. */
  readonly minimessage?: boolean
  readonly tabVersion?: string
  readonly encoding?: string
  /** With `preview`: also writes a picture, `.png` or `.svg`. */
  readonly out?: string
  /** Also writes a recording. */
  readonly record?: string
}

/** `Alice=admin` is for one player, and a bare `admin` for every viewer. */
function byPlayer(
  flag: string,
  given: readonly string[] = [],
  viewers: readonly string[],
): [string, string][] {
  return given.flatMap((text) => {
    const [, player, value] = /^(?:([^=]+)=)?([^=]+)$/.exec(text) ?? []
    if (value === undefined) throw new UsageError(`--${flag} "${text}" must be a ${flag}, or PLAYER=${flag}.`)
    return (player === undefined ? viewers : [player]).map((name): [string, string] => [name, value])
  })
}

function valuesFrom(given: readonly string[] = []): Record<string, string | Record<string, string>> {
  const values = new Map<string, Map<string, string>>()
  for (const text of given) {
    const [, name, player = '*', value = ''] = /^([^=@]+)(?:@([^=]+))?=(.*)$/s.exec(text) ?? []
    if (name === undefined) throw new UsageError(`--set "${text}" must be NAME=VALUE or NAME@PLAYER=VALUE.`)
    values.set(bareName(name), new Map(values.get(bareName(name))).set(player, value))
  }
  return Object.fromEntries([...values].map(([name, players]) => [name, Object.fromEntries(players)]))
}

/** A sentence for each player whom a flag names and who is not online: most likely a typo. */
export function absentPlayerWarnings(flags: CheckTabOptions, online: readonly string[]): string[] {
  const named = {
    group: byPlayer('group', flags.group, []).map(([name]) => name),
    permission: byPlayer('permission', flags.permission, []).map(([name]) => name),
    set: Object.values(valuesFrom(flags.set)).flatMap((players) => Object.keys(players)),
  }
  const known = new Set(['*', ...online.map((name) => name.toLowerCase())])
  return Object.entries(named).flatMap(([flag, names]) =>
    [...new Set(names)]
      .filter((name) => !known.has(name.toLowerCase()))
      .map((name) =>
        `--${flag} names "${name}", but no bot has or sees that name. ${nearestHint(name, online) ?? ''}`.trim(),
      ),
  )
}

/** The config's settings, with the flags laid over them. */
export function withFlags(
  config: PlaceholderSettings,
  flags: CheckTabOptions,
  viewers: readonly string[],
): PlaceholderSettings {
  const permissions = new Map<string, readonly string[]>()
  for (const [name, nodes] of byPlayer('permission', flags.permission, viewers)) {
    permissions.set(name, list(nodes, permissions.get(name)))
  }
  return mergedSettings(config, {
    placeholders: valuesFrom(flags.set),
    permissions: Object.fromEntries(permissions),
    tab: {
      groups: Object.fromEntries(byPlayer('group', flags.group, viewers)),
      unchecked: flags.unchecked && [...flags.unchecked],
      miniMessage: flags.minimessage === false ? false : undefined,
      encoding: flags.encoding,
      tabVersion: flags.tabVersion,
    },
  })
}
