import { wholeLine } from '../../surfaces/line.js'
import { linesOn, surfacesThatAre, surfaceTable } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { showsName } from '../../text/words.js'
import {
  type Entity,
  onceWhileSame,
  type Profile,
  rowsOf,
  skinIn,
  type TabRow,
  type View,
} from '../../view/index.js'
import { sharedSurfaces, type Sighting, sightingsOf, type Sitter } from './sighting.js'

/** All that one viewer is shown of one player: the lines under each aspect, such as `tab` or `skin`. None is empty. */
export type Portrait = ReadonlyMap<string, readonly Text[]>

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

export const portraitOf = (view: View, sitter: Sitter): Portrait => portraitsOf(sitter)(view)

/** Takes one viewer's views. It gives the same portrait until something about the player may have changed. */
export function portraitsOf(sitter: Sitter): (view: View) => Portrait {
  const sightingOf = sightingsOf(sitter)
  const paint = onceWhileSame((sighting: Sighting) => painted(sighting, sitter))
  return (view) => paint(sightingOf(view))
}

function painted({ view, entities, rows, uuids, named }: Sighting, { player, names }: Sitter): Portrait {
  const isNamed = (text: Text): boolean => names.some((name) => showsName(text, name))
  const visible = entities.filter(({ data }) => !data.invisible)
  const portrait = new Map<string, Text[]>()
  const add = (aspect: string, lines: readonly (Text | string)[]): void => {
    const texts = lines.map((line) => (typeof line === 'string' ? fact(line) : line))
    if (texts.length > 0) portrait.set(aspect, [...(portrait.get(aspect) ?? []), ...texts])
  }
  add('tab', rows.map(rowText))
  add(
    'nametag',
    uuids.flatMap((uuid) => linesOn({ name: 'nametag', player: uuid }, view, 0).map(wholeLine)),
  )
  const bodies = entities.flatMap(({ entityId }) => surfaceTable.bodies.linesOfPart?.(view, entityId) ?? [])
  add('bodies', bodies.map(wholeLine).filter(isNamed))
  for (const [index, aspect] of [...sharedSurfaces, 'hologram'].entries())
    add(aspect, named[index]!.map(wholeLine))
  add('place', placeOf(rows, rowsOf(view)))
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
    uuids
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
