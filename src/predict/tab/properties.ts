import type { Written } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { onceFor } from '../../support/once-for.js'
import { javaText, type Section } from '../java-yaml/section.js'
import type { TabConfig } from './config-types.js'

const properties = ['tabprefix', 'customtabname', 'tabsuffix', 'tagprefix', 'tagsuffix'] as const
const retiredProperties = ['abovename', 'belowname', 'customtagname', 'header', 'footer']
const placeKeys = ['per-world', 'per-server']
const everyone = '_DEFAULT_'

export type Property = (typeof properties)[number] | 'header' | 'footer'

/** A property's value, as lines. Undefined when neither file sets it for the player. */
export function propertyOf(
  config: TabConfig,
  player: PlaceholderPlayer,
  property: Property,
): Written[] | undefined {
  const lookUp = (file: Section, name: string | undefined): Written[] | undefined => {
    for (const holder of [...placesOf(config, file, player), file]) {
      for (const key of [name ?? everyone, everyone]) {
        const lines = linesOf(holder.section(key), property)
        if (lines) return lines
      }
    }
    return undefined
  }
  return (
    lookUp(config.users, player.name) ??
    lookUp(config.users, player.uuid) ??
    lookUp(config.groups, player.group)
  )
}

/** The `per-world` and `per-server` sections that apply to a player, in that order. */
export function placesOf(
  config: TabConfig,
  holder: Section,
  { world, server }: PlaceholderPlayer,
): Section[] {
  const worlds = holder.section('per-world').sections()
  const servers = holder.section('per-server').sections()
  if (worlds.length + servers.length === 0) return []
  const serverGroup = [...config.serverGroups].find(([, members]) =>
    members.some((pattern) => server !== undefined && isInServerGroup(pattern, server)),
  )?.[0]
  return [
    worlds.find(([key]) => covers(key, world)),
    servers.find(([key]) => key === server) ??
      servers.find(([key]) => key === serverGroup) ??
      servers.find(([key]) => covers(key, server)),
  ].flatMap((place) => place?.[1] ?? [])
}

/** Unlike the keys of `per-server`, these patterns heed case, and one can be a regular expression. */
function isInServerGroup(pattern: string, server: string): boolean {
  if (!pattern.startsWith('regex:')) return fitsStar(pattern, server)
  const [, ignoresCase, source] = /^regex:(\(\?i\))?(.*)$/s.exec(pattern) ?? []
  try {
    return new RegExp(`^(?:${source})$`, ignoresCase ? 'i' : '').test(server)
  } catch {
    return pattern === server
  }
}

function fitsStar(pattern: string, name: string): boolean {
  if (pattern.endsWith('*')) return name.startsWith(pattern.slice(0, -1))
  return pattern.startsWith('*') ? name.endsWith(pattern.slice(1)) : name === pattern
}

/** A key may list names with `;`, each with a `*` at one end. */
function covers(key: string, place: string | undefined): boolean {
  const name = place?.toLowerCase()
  if (name === undefined) return false
  return key
    .toLowerCase()
    .split(';')
    .some((pattern) => fitsStar(pattern, name))
}

function linesOf(section: Section, property: string): Written[] | undefined {
  const node = section.entry(property)?.value
  if (!node || node.type === 'null') return undefined
  return (node.type === 'list' ? node.items : [node]).map((item) => ({
    text: javaText(item),
    origin: item.origin,
  }))
}

/** The names under `per-world` or `per-server`, without their wildcards. */
export function placeNames(holders: readonly Section[], key: 'per-world' | 'per-server'): string[] {
  const keys = holders.flatMap((holder) => holder.section(key).entries)
  return keys.map(({ key }) => key.text.split(';')[0]?.replaceAll('*', '') ?? '')
}

/** Every group or user of a file, wherever it stands. */
function ownersIn(file: Section): [name: string, section: Section][] {
  const places = placeKeys.flatMap((key) => file.section(key).sections())
  return [file, ...places.map(([, place]) => place)]
    .flatMap((holder) => holder.sections())
    .filter(([name]) => !placeKeys.includes(name))
}

export const ownerNamesIn = onceFor((file: Section) => [...new Set(ownersIn(file).map(([name]) => name))])

/** The groups that the files name, in lower case. */
export function groupsIn({ groups, sorting }: TabConfig): string[] {
  const sorted = sorting?.types.flatMap(({ kind, positions }) =>
    kind === 'GROUPS' ? [...positions.keys()] : [],
  )
  const named = [...ownersIn(groups).map(([name]) => name.toLowerCase()), ...(sorted ?? [])]
  return [...new Set(named)].filter((group) => group !== '' && group !== everyone.toLowerCase())
}

/** All the texts of a file. Warns of properties that TAB does not have. */
export function propertyTexts(file: Section): Written[] {
  return ownersIn(file).flatMap(([, section]) => {
    section.warnOfOtherKeys(properties, retiredProperties)
    return properties.flatMap((property) => linesOf(section, property) ?? [])
  })
}
