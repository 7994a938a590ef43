import { mergedSettings } from '../../placeholders/given.js'
import { bareName } from '../../placeholders/placeholders.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { nearestHint } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { list, type ConfigFlags, type FormatFlag } from '../options.js'

export interface CheckTabFlags extends ConfigFlags, FormatFlag {
  readonly preview?: boolean
  readonly name?: readonly string[]
  readonly group?: readonly string[]
  readonly permission?: readonly string[]
  readonly set?: readonly string[]
  readonly unchecked?: readonly string[]
  readonly only?: readonly string[]
  readonly within?: string
  readonly minimessage: boolean
  readonly tabVersion?: string
  readonly encoding?: string
  readonly findingsOnly?: boolean
  readonly strict?: boolean
  readonly out?: string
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
export function absentPlayerWarnings(flags: CheckTabFlags, online: readonly string[]): string[] {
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
  flags: CheckTabFlags,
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
      miniMessage: flags.minimessage ? undefined : false,
      encoding: flags.encoding,
      tabVersion: flags.tabVersion,
    },
  })
}
