import type { Whom } from '../../surfaces/definition.js'
import { followLines, partsOf } from '../../surfaces/follow.js'
import { type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import { entityOf, tagOver } from '../../surfaces/nametags.js'
import { linesOn, surfacesThatAre, surfaceTable } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { wordFinder } from '../../text/words.js'
import {
  bodyOf,
  cursorAlong,
  cursorOver,
  type Entity,
  entityCursor,
  Follower,
  keysWhere,
  nametagOf,
  nothing,
  onceWhileSame,
  type Profile,
  rowsOf,
  skinIn,
  type TabRow,
  type View,
} from '../../view/index.js'
import { memoised } from '../../view/memo.js'

/** All that one viewer is shown of one player: the lines under each aspect, such as `tab` or `skin`. None is empty. */
export type Portrait = ReadonlyMap<string, readonly Text[]>

/** A player, with every name that they may be shown under. */
export interface Sitter {
  readonly player: Exclude<Whom, string>
  readonly names: readonly string[]
}

const surfaces = surfacesThatAre('standing').filter((name) => name !== 'tab' && name !== 'nametags')
/** Those on which only a name ties a line to a player. */
const shared = surfaces.filter((name) => name !== 'nametag' && name !== 'bodies')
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

/** The parts of a view that are about one player. */
interface Sighted {
  readonly entities: readonly Entity[]
  readonly rows: readonly TabRow[]
  readonly uuids: readonly string[]
  /** The lines that name them: on each of the `shared` surfaces, and then on holograms. */
  readonly named: readonly (readonly SurfaceLine[])[]
}

export const portraitOf = (view: View, sitter: Sitter): Portrait => portraitsOf(sitter)(view)

/** Takes one viewer's views. It gives the same portrait until something about the player may have changed. */
export function portraitsOf({ player, names }: Sitter): (view: View) => Portrait {
  const finders = names.map((name) => wordFinder(name, { ignoreCase: true }))
  const isNamed = (text: Text | string | undefined): boolean =>
    text !== undefined && finders.some((find) => find(text))
  const namesakes = new Follower(
    cursorOver(({ entities }) => keysWhere('profile', entities)),
    (view, entityId) => (isNamed(view.entities.get(entityId)?.profile?.name) ? [entityId] : nothing),
  )
  const namedRows = new Follower(cursorAlong(rowsOf), (view, index) => {
    const row = rowsOf(view)[index]
    return row && (isNamed(row.text) || isNamed(row.profileName)) ? [row.uuid] : nothing
  })
  const holograms = new Follower(entityCursor(), (view, entityId) =>
    view.entities.get(entityId)?.profile
      ? nothing
      : (nametagOf(view, entityId)?.lines ?? []).filter(isNamed).map((text) => ({ text })),
  )
  const followers = [
    ...shared.map((name) => followLines(partsOf({ name }), (line) => isNamed(wholeLine(line)))),
    holograms,
  ]
  const rowsWith = onceWhileSame((rows: readonly TabRow[], ...uuids: string[]) =>
    rows.filter(({ uuid }) => uuids.includes(uuid)),
  )
  let sighted: Sighted
  let latest: View
  const paint = onceWhileSame((..._inputs: unknown[]) => painted(latest, player, sighted, isNamed))
  return onceWhileSame((view: View) => {
    const ids = namesakes.moveTo(view).items
    const own = entityOf(view, player)?.entityId
    const entities: Entity[] = []
    for (const id of own === undefined || ids.includes(own) ? ids : [own, ...ids]) {
      const entity = view.entities.get(id)
      if (entity?.profile) entities.push(entity)
    }
    const uuids = [player.uuid]
    for (const { uuid } of entities) if (uuid !== null && !uuids.includes(uuid)) uuids.push(uuid)
    for (const uuid of namedRows.moveTo(view).items) if (!uuids.includes(uuid)) uuids.push(uuid)
    const rows = rowsWith(rowsOf(view), ...uuids)
    const named = followers.map((follower) => follower.moveTo(view).items)
    latest = view
    sighted = { entities, rows, uuids, named }

    const inputs: unknown[] = [view.self, rows.length > 0 && wordsOfRows(view), ...rows, ...named]
    for (const { entityId, data, equipment, profile } of entities)
      inputs.push(data, equipment, profile, bodyOf(view, entityId))
    for (const uuid of uuids)
      inputs.push(tagOver(view, uuid), view.players.get(uuid)?.profile, view.waypoints.has(uuid))
    return paint(...inputs)
  })
}

const wordsOfRows = memoised(
  (view) => [rowsOf(view)],
  (view) => rowsOf(view).map(({ text }) => text.plain),
)

function painted(
  view: View,
  player: Sitter['player'],
  { entities, rows, uuids, named }: Sighted,
  isNamed: (text: Text) => boolean,
): Portrait {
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
  for (const [index, aspect] of [...shared, 'hologram'].entries()) add(aspect, named[index]!.map(wholeLine))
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
