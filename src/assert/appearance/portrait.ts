import type { Whom } from '../../surfaces/definition.js'
import { wholeLine } from '../../surfaces/line.js'
import { entityOf } from '../../surfaces/nametags.js'
import { linesOn, surfacesThatAre } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { showsName } from '../../text/words.js'
import {
  type Entity,
  nametagsOf,
  type Profile,
  skinIn,
  type TabRow,
  tabOf,
  type View,
} from '../../view/index.js'

/** All that one viewer is shown of one player: the lines under each aspect, such as `tab` or `skin`. None is empty. */
export type Portrait = ReadonlyMap<string, readonly Text[]>

/** A player, with every name that they may be shown under. */
export interface Sitter {
  readonly player: Exclude<Whom, string>
  readonly names: readonly string[]
}

const surfaces = surfacesThatAre('standing').filter((name) => name !== 'tab' && name !== 'nametags')
const undrawn = [
  'place',
  'profile',
  'gameMode',
  'entity',
  'skin',
  'equipment',
  'body',
  'hologram',
  'waypoint',
]

export const aspectNames: readonly string[] = [...new Set(['tab', ...surfaces, ...undrawn])]

const fact = (plain: string): Text => ({ plain, runs: [{ text: plain }] })
const plainOf = (texts: readonly Text[]): string => texts.map(({ plain }) => plain).join('\n')

export function portraitOf(view: View, { player, names }: Sitter): Portrait {
  const isNamed = (text: Text | string): boolean => names.some((name) => showsName(text, name))
  const own = entityOf(view, player)
  const entities = [...view.entities.values()].filter(
    (entity) => entity.profile && (entity === own || isNamed(entity.profile.name)),
  )
  const uuids = new Set([player.uuid, ...entities.flatMap(({ uuid }) => uuid ?? [])])
  const allRows = tabOf(view).rows
  const rows = allRows.filter(
    ({ uuid, text, profileName }) => uuids.has(uuid) || isNamed(text) || isNamed(profileName),
  )
  for (const { uuid } of rows) uuids.add(uuid)
  const visible = entities.filter(({ data }) => !data.invisible)

  const portrait = new Map<string, Text[]>()
  const add = (aspect: string, lines: readonly (Text | string)[]): void => {
    const texts = lines.map((line) => (typeof line === 'string' ? fact(line) : line))
    if (texts.length > 0) portrait.set(aspect, [...(portrait.get(aspect) ?? []), ...texts])
  }
  add('tab', rows.map(rowText))
  for (const name of surfaces) {
    const linesOf = (whom: string): Text[] => linesOn({ name, player: whom }, view, 0).map(wholeLine)
    // A surface that is about one player gives other lines for them than for nobody.
    const common = linesOf('')
    const theirs = [...uuids].map(linesOf).filter((lines) => plainOf(lines) !== plainOf(common))
    add(name, theirs.length > 0 ? theirs.flat() : common.filter(isNamed))
  }
  const floating = nametagsOf(view).filter(({ entityId }) => !view.entities.get(entityId)?.profile)
  add(
    'hologram',
    floating.flatMap(({ lines }) => lines.filter(isNamed)),
  )
  add('place', placeOf(rows, allRows))
  add(
    'profile',
    rows.map(({ profileName }) => profileName),
  )
  add(
    'gameMode',
    rows.map(({ gameMode }) => gameMode),
  )
  add(
    'entity',
    visible.map(({ profile }) => `a player named ${profile?.name}`),
  )
  const profiles = [...rows.map(({ uuid }) => view.players.get(uuid)), ...visible].map((one) => one?.profile)
  add('skin', [...new Set(profiles.map(pictureOf))])
  add('equipment', entities.flatMap(equipmentOf))
  add('body', visible.flatMap(flagsOf))
  if (player.uuid === view.self.uuid)
    add('body', [view.self.gameMode, ...(view.self.mayFly ? ['may fly'] : [])])
  add(
    'waypoint',
    [...uuids]
      .filter((uuid) => uuid !== view.self.uuid && view.waypoints.has(uuid))
      .map(() => 'a dot on the locator bar'),
  )
  return portrait
}

/** A score that is the ping is no part of how a player looks. */
const rowText = (row: TabRow): Text => (/^\d+ ?ms$/.test(row.score?.plain ?? '') ? row.text : wholeLine(row))

function placeOf([row]: readonly TabRow[], rows: readonly TabRow[]): string[] {
  if (!row) return []
  const place = rows.indexOf(row)
  return rows.flatMap((other, at) =>
    at === place ? [] : `${at > place ? 'above' : 'below'} ${other.text.plain}`,
  )
}

/** The same picture comes in a new value each time that it is fetched, since the value holds the time. */
function pictureOf(profile: Profile | null | undefined): string {
  const value = skinIn(profile?.properties)?.value
  if (value === undefined) return 'a default skin'
  return /"url"\s*:\s*"([^"]*)"/.exec(Buffer.from(value, 'base64').toString())?.[1] ?? value
}

const equipmentOf = ({ equipment }: Entity): string[] =>
  Object.entries(equipment)
    .flatMap(([slot, item]) => (item ? `${slot}: ${item.id}` : []))
    .sort()

/** A flag that is off looks the same as one that was never sent. */
const flagsOf = ({ data }: Entity): string[] =>
  Object.entries(data)
    .flatMap(([key, value]) =>
      !value || key === 'health' ? [] : value === true ? key : `${key}: ${JSON.stringify(value)}`,
    )
    .sort()

/** In how many of the two main ways, the tab list and the world, the player shows. */
export const presenceIn = (portrait: Portrait): number =>
  Number(portrait.has('tab')) + Number(portrait.has('entity'))
