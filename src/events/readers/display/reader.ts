import {
  abilitiesOf,
  bodyOf,
  dialogOf,
  inventoryOf,
  mapMarkersOf,
  signsOf,
  bossBarsOf,
  carrierIdOf,
  draw,
  footerOf,
  headerOf,
  idsKnownAs,
  nametagOf,
  sidebarOf,
  tabRowOf,
  tamedIn,
  type View,
} from '../../../view/index.js'
import { same } from '../../../view/same.js'
import { teamColor } from '../../../view/scoreboard/team-format.js'
import type { BossBar, MapMarker, MenuItem, Sign } from '../../../view/snapshot-types.js'
import type { Facts, ShownTeam } from '../../catalogue.js'
import type { Frame, Reader, ReaderContext } from '../../reader.js'
import { describeChange, type DisplayType } from './describe.js'
import { type Scope, scopeOf } from './scope.js'

/** Changes to what is drawn, each with its before and after. It does nothing for a type that nobody listens to. */
export class DisplayReader implements Reader {
  readonly #context: Pick<ReaderContext, 'raise' | 'wants'>

  constructor(context: Pick<ReaderContext, 'raise' | 'wants'>) {
    this.#context = context
  }

  frame(frame: Frame): void {
    if (this.#context.wants('display.*')) this.#read(frame)
  }

  #read(frame: Frame): void {
    const { wants } = this.#context
    const { before, after } = frame
    let scope: Scope | undefined
    const scoped = (): Scope => (scope ??= scopeOf(frame))

    if (before.teams !== after.teams && wants('display.team')) this.#readTeams(frame, scoped())
    if (before.objectives !== after.objectives && wants('display.score')) this.#readScores(frame, scoped())
    if (wants('display.tab')) this.#readRows(frame, scoped())
    if (wants('display.nametag')) this.#readNametags(frame, scoped())
    if (wants('display.sidebar')) this.#compare(frame, 'display.sidebar', {}, sidebarOf)
    if ((before.header !== after.header || before.footer !== after.footer) && wants('display.header')) {
      this.#compare(frame, 'display.header', {}, marginsOf)
    }
    if (wants('display.bossbar')) this.#readBossBars(frame)
    if (before.titles !== after.titles && wants('display.title')) {
      // By id, since a view that is worked out again has other objects.
      const shownAgain = after.titles.title !== null && after.titles.title.id !== before.titles.title?.id
      this.#compare(frame, 'display.title', {}, titleOf, shownAgain)
    }
    if (before.actionBar !== after.actionBar && wants('display.actionbar')) {
      this.#compare(frame, 'display.actionbar', {}, (view) => view.actionBar?.text ?? null)
    }
    if (before.dialog !== after.dialog && wants('display.dialog'))
      this.#compare(frame, 'display.dialog', {}, dialogOf)
    if (before.inventory.items !== after.inventory.items && wants('display.item')) this.#readItems(frame)
    if (before.signs.size + after.signs.size > 0 && wants('display.sign')) this.#readSigns(frame)
    if (before.maps !== after.maps && wants('display.map')) this.#readMaps(frame)
    if (wants('display.body')) this.#readBodies(frame, scoped())
    if (before.self !== after.self && wants('display.abilities'))
      this.#compare(frame, 'display.abilities', {}, abilitiesOf)
    if (before.sounds !== after.sounds && wants('display.sound')) {
      for (const { id, sound } of after.sounds)
        if (id > before.lastId) this.#context.raise('display.sound', sound, `the sound ${sound.name} played`)
    }
  }

  #readItems(frame: Frame): void {
    const [before, after] = [inventoryOf(frame.before), inventoryOf(frame.after)]
    for (const slot of frame.after.inventory.items.keys()) {
      const read = (view: View): MenuItem | null =>
        (view === frame.before ? before : after).find((item) => item.slot === slot) ?? null
      this.#compare(frame, 'display.item', { slot }, read)
    }
  }

  #readSigns(frame: Frame): void {
    const [before, after] = [signsOf(frame.before), signsOf(frame.after)]
    if (before === after) return
    const [old, now] = [byPlace(before), byPlace(after)]
    for (const [place, { position }] of new Map([...old, ...now])) {
      const read = (view: View): Sign | null => (view === frame.before ? old : now).get(place) ?? null
      this.#compare(frame, 'display.sign', { position }, read)
    }
  }

  #readMaps(frame: Frame): void {
    for (const mapId of keysOf(frame, (view) => view.maps)) {
      if (frame.before.maps.get(mapId) === frame.after.maps.get(mapId)) continue
      const read = (view: View): MapMarker[] | null =>
        view.maps.has(mapId) ? mapMarkersOf(view).filter((marker) => marker.mapId === mapId) : null
      this.#compare(frame, 'display.map', { mapId }, read)
    }
  }

  #readBodies(frame: Frame, { everything, allBodies, entityIds, uuids, names }: Scope): void {
    const { before, after } = frame
    const isAll = everything || allBodies || names.has(after.self.profile.name)
    const bodies = isAll ? keysOf(frame, (view) => view.entities) : new Set(entityIds)
    for (const uuid of [...uuids, ...[...names].flatMap((name) => after.uuidsByName.get(name) ?? [])])
      bodies.add(after.entityIdByUuid.get(uuid) ?? NaN)
    for (const entityId of bodies) {
      if (!before.entities.has(entityId) || !after.entities.has(entityId)) continue
      const uuid = after.entities.get(entityId)?.uuid ?? undefined
      this.#compare(frame, 'display.body', { entityId, uuid }, (view) => bodyOf(view, entityId))
    }
  }

  #compare<Type extends DisplayType>(
    frame: Frame,
    type: Type,
    subject: Omit<Facts[Type], 'before' | 'after'>,
    read: (view: View) => Facts[Type]['after'],
    evenIfSame = false,
  ): void {
    const before = read(frame.before)
    const after = read(frame.after)
    if (!evenIfSame && same(before, after)) return
    const fields = { ...subject, before, after } as Facts[Type]
    this.#context.raise(type, fields, describeChange(type, fields))
  }

  #readTeams(frame: Frame, { everything, teams }: Scope): void {
    for (const team of everything ? keysOf(frame, (view) => view.teams) : teams) {
      this.#compare(frame, 'display.team', { team }, (view) => shownTeam(view, team))
    }
  }

  #readScores(frame: Frame, { everything, scores }: Scope): void {
    for (const objective of everything ? keysOf(frame, (view) => view.objectives) : scores.keys()) {
      const scoresIn = (view: View): Keyed<string, { value: number }> | undefined =>
        view.objectives.get(objective)?.scores
      for (const holder of everything ? keysOf(frame, scoresIn) : scores.get(objective)!) {
        const read = (view: View): number | null => scoresIn(view)?.get(holder)?.value ?? null
        this.#compare(frame, 'display.score', { objective, holder }, read)
      }
    }
  }

  #readRows(frame: Frame, { everything, allRows, uuids, names }: Scope): void {
    const rows = everything || allRows ? keysOf(frame, (view) => view.players) : new Set(uuids)
    for (const name of names) for (const uuid of frame.after.uuidsByName.get(name) ?? []) rows.add(uuid)
    for (const uuid of rows) this.#compare(frame, 'display.tab', { uuid }, (view) => tabRowOf(view, uuid))
  }

  #readNametags(frame: Frame, { everything, allNametags, entityIds, names }: Scope): void {
    const { before, after } = frame
    const tags = everything || allNametags ? keysOf(frame, (view) => view.entities) : new Set(entityIds)
    if (everything || allNametags) tags.add(before.self.entityId).add(after.self.entityId)
    // Tamed animals take their owner's team, so any change can reach them.
    const reached = [...[...names].flatMap((name) => [...idsKnownAs(after, name)]), ...tamedIn(after)]
    for (const entityId of reached.sort((a, b) => a - b)) tags.add(carrierIdOf(after, entityId))
    for (const entityId of tags) {
      const uuid = (after.entities.get(entityId) ?? before.entities.get(entityId))?.uuid ?? undefined
      this.#compare(frame, 'display.nametag', { entityId, uuid }, (view) => nametagOf(view, entityId))
    }
  }

  #readBossBars(frame: Frame): void {
    if (frame.after.client.rules.bossBarsComeFromMobs) {
      return this.#compare(frame, 'display.bossbar', {}, (view) => bossBarsOf(view)[0] ?? null)
    }
    if (frame.before.bossBars === frame.after.bossBars) return
    for (const uuid of keysOf(frame, (view) => view.bossBars)) {
      this.#compare(frame, 'display.bossbar', { uuid }, (view) => bossBarOf(view, uuid))
    }
  }
}

const byPlace = (signs: readonly Sign[]): Map<string, Sign> =>
  new Map(signs.map((sign) => [Object.values(sign.position).join(), sign]))

interface Keyed<Key, Value = unknown> {
  keys(): Iterable<Key>
  get(key: Key): Value | undefined
}

/** Sorted, because the order of a hashed map is no part of the trace. */
function keysOf<Key>({ before, after }: Frame, mapIn: (view: View) => Keyed<Key> | undefined): Set<Key> {
  const keys = [...(mapIn(before)?.keys() ?? []), ...(mapIn(after)?.keys() ?? [])]
  return new Set(keys.sort((a, b) => Number(a > b) - Number(a < b)))
}

function shownTeam(view: View, name: string): ShownTeam | null {
  const team = view.teams.get(name)
  if (!team) return null
  const { displayName, prefix, suffix, visibility } = team.settings
  const color = teamColor(team.settings)
  return {
    displayName: draw(view, displayName),
    prefix: draw(view, prefix),
    suffix: draw(view, suffix),
    ...(color && { color }),
    visibility,
    members: [...team.members].sort(),
  }
}

function marginsOf(view: View): Facts['display.header']['after'] {
  const [header, footer] = [headerOf(view), footerOf(view)]
  return header || footer ? { header, footer } : null
}

function titleOf({ titles: { title, subtitle } }: View): Facts['display.title']['after'] {
  return title && { title: title.text, subtitle: subtitle?.text ?? null }
}

function bossBarOf(view: View, uuid: string): BossBar | null {
  const bar = view.bossBars.get(uuid)
  return bar
    ? { title: draw(view, bar.title), progress: bar.progress, color: bar.color, notches: bar.notches }
    : null
}
