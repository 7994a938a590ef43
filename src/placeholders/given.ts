import { builtIns } from './built-ins.js'
import { bareName, placeholders, providerOf } from './placeholders.js'
import type { PlaceholderPlayer, PlaceholderProvider } from './provider.js'
import { Registry } from './registry.js'
import type { PlaceholderSettings } from './settings.js'

type Given = NonNullable<PlaceholderSettings['placeholders']>[string]
type Value = string | number | boolean

/** Looks a player up by name, in any case. */
function entryFor<Entry>(
  table: Readonly<Record<string, Entry>> | undefined,
  name: string,
): Entry | undefined {
  if (!table) return undefined
  return Object.entries(table).findLast(([key]) => key.toLowerCase() === name.toLowerCase())?.[1]
}

const isProvider = (given: Given): given is PlaceholderProvider =>
  typeof given === 'object' && typeof given.resolve === 'function'

/** In a table of players, `*` stands for everyone else. */
function valueFor(given: Given | undefined, name: string): Value | undefined {
  if (given === undefined || isProvider(given)) return undefined
  return typeof given === 'object' ? (entryFor(given, name) ?? entryFor(given, '*')) : given
}

/** Settings with others laid over them, name by name. */
export function mergedSettings(under: PlaceholderSettings, over: PlaceholderSettings): PlaceholderSettings {
  const given = Object.entries(over.tab ?? {}).filter(([, value]) => value !== undefined)
  return {
    placeholders: { ...under.placeholders, ...over.placeholders },
    permissions: { ...under.permissions, ...over.permissions },
    tab: {
      ...under.tab,
      ...Object.fromEntries(given),
      groups: { ...under.tab?.groups, ...over.tab?.groups },
      unchecked: [...(under.tab?.unchecked ?? []), ...(over.tab?.unchecked ?? [])],
    },
  }
}

/** What the user registered and set, over a base such as a TAB folder's definitions. */
export function registryFor(settings: PlaceholderSettings, base: Registry = builtIns): Registry {
  const registered = new Registry(base)
  for (const table of ['providers', 'replacements', 'conditions', 'animations'] as const) {
    const copy: Map<string, unknown> = registered[table]
    for (const [name, value] of placeholders.registry[table]) copy.set(name, value)
  }

  const registry = new Registry(registered)
  for (const [name, given] of Object.entries(settings.placeholders ?? {})) {
    const provider: PlaceholderProvider =
      typeof given === 'object' && !isProvider(given)
        ? { scope: 'player', resolve: (player) => valueFor(given, player.name) }
        : providerOf(name, given)
    registry.providers.set(bareName(name), provider)
  }
  for (const name of settings.tab?.unchecked ?? []) {
    registry.providers.set(bareName(name), { scope: 'server', resolve: () => ({ shape: 'any' }) })
  }
  return registry
}

/** A player with the group, permissions, world and server that the user gave. */
export function withGiven(player: PlaceholderPlayer, settings: PlaceholderSettings): PlaceholderPlayer {
  const { tab, placeholders: values = {} } = settings
  const given = (name: string): string | undefined =>
    valueFor(values[name] ?? values[`%${name}%`], player.name)?.toString()
  const permissions = entryFor(settings.permissions, player.name)
  const isUnchecked = (name: string): boolean =>
    tab?.unchecked?.some((one) => bareName(one) === name) ?? false
  return {
    ...player,
    group: entryFor(tab?.groups, player.name) ?? given('group') ?? player.group,
    permissions: permissions
      ? [...new Set([...permissions, ...(player.permissions ?? [])])]
      : player.permissions,
    world: isUnchecked('world') ? undefined : (given('world') ?? player.world),
    server: given('server') ?? player.server,
  }
}
