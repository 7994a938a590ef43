import { cursorOver, entityByUuid, rowsOf, type TabEntry, type View } from '../view/index.js'
import { cached, keptForClient } from '../view/memo.js'
import type { PlaceholderPlayer } from './provider.js'

/** A player whose own view is at hand: one of the bots. */
export interface KnownPlayer {
  /** The account name. */
  readonly name: string
  readonly view: View
  readonly protocol?: number
  readonly permissions?: readonly string[]
  /** Who is behind a tab entry, if this player can tell. */
  readonly realNameOf?: (uuid: string) => string | undefined
}

export interface ViewerAndOthers {
  readonly viewer: KnownPlayer
  /** The other bots on the server. */
  readonly others?: readonly KnownPlayer[]
  /** Is told when an answer has taken a look at every player. */
  readonly onListing?: () => void
}

// A client learns a world's key, not its name. These are Bukkit's names under the default level name.
const worldNames = new Map([
  ['overworld', 'world'],
  ['the_nether', 'world_nether'],
  ['the_end', 'world_the_end'],
  ['0', 'world'],
  ['-1', 'world_nether'],
  ['1', 'world_the_end'],
])

function worldOf({ self }: View): string | undefined {
  const key = self.world?.replace(/^.*:/, '')
  return key === undefined ? undefined : (worldNames.get(key) ?? key)
}

/** TAB numbers the entries of a layout, in the low half of their UUIDs. */
const isLayoutEntry = (uuid: string): boolean => /^00000000-0000-000[01]-0000-0{10}/.test(uuid)

export const showsLayout = cached(
  (view) => [rowsOf(view)],
  (view) => rowsOf(view).some(({ uuid }) => isLayoutEntry(uuid)),
)

/** Leaves out the entries of custom lists, and those that NPC plugins add for a skin. */
function isPerson({ uuid, profile, listed }: TabEntry, hasLayout: boolean): boolean {
  const isNpc = uuid[14] === '2' || !/^[\w.*-]+$/.test(profile.name)
  return !isLayoutEntry(uuid) && !isNpc && (listed || hasLayout)
}

const tallyOf = keptForClient(() => ({
  listed: 0,
  all: 0,
  cursor: cursorOver(({ players }) => players),
}))

/** The entries that stand for a person. */
export function countOfPlayers(view: View): number {
  const tally = tallyOf(view)
  const add = (entry: TabEntry | undefined, step: number): void => {
    if (!entry || !isPerson(entry, true)) return
    tally.all += step
    if (entry.listed) tally.listed += step
  }
  for (const [, old, next] of tally.cursor(view)) {
    if (old?.profile === next?.profile && old?.listed === next?.listed) continue
    add(old, -1)
    add(next, 1)
  }
  return showsLayout(view) ? tally.all : tally.listed
}

/** The players in a viewer's list, with all that the viewer and the other bots know of them. */
export interface Roster {
  readonly viewer: PlaceholderPlayer
  /** One player, at a cost that does not grow with the lobby. */
  readonly withUuid: (uuid: string) => PlaceholderPlayer | undefined
  /** The viewer is among them, listed or not. */
  readonly everyone: () => PlaceholderPlayer[]
  /** How many those are, at a cost that does not grow with the lobby. */
  readonly count: () => number
}

export function rosterOf({ viewer, others = [], onListing }: ViewerAndOthers): Roster {
  const { view } = viewer
  const bots = new Map([...others, viewer].map((bot) => [bot.view.self.uuid, bot]))
  const hasLayout = showsLayout(view)

  const describe = (uuid: string | undefined, bot: KnownPlayer | undefined): PlaceholderPlayer => {
    const entry = view.players.get(uuid ?? '')
    const entity = uuid === undefined ? undefined : entityByUuid(view, uuid)
    const shown = entry?.profile.name
    const name = bot?.name ?? viewer.realNameOf?.(uuid ?? '') ?? shown ?? ''
    return {
      name,
      uuid,
      nick: shown === name ? undefined : shown,
      ping: entry?.ping,
      // A plugin may list a player under another mode than the one that the player is in.
      gameMode: bot ? bot.view.self.gameMode : entry?.gameMode,
      world: bot ? worldOf(bot.view) : entity && worldOf(view),
      health: bot ? bot.view.self.health : entity?.data.health,
      gameVersion: bot?.view.client.gameVersion,
      protocol: bot?.protocol,
      permissions: bot?.permissions,
      // The user may give these. V8 copies an object many times slower when the copy gains a key.
      group: undefined,
      server: undefined,
    }
  }

  const own = describe(view.self.uuid ?? undefined, viewer)
  const withUuid = (uuid: string): PlaceholderPlayer | undefined => {
    if (uuid === own.uuid) return own
    const entry = view.players.get(uuid)
    return entry && (bots.has(uuid) || isPerson(entry, hasLayout))
      ? describe(uuid, bots.get(uuid))
      : undefined
  }
  const everyone = (): PlaceholderPlayer[] => {
    onListing?.()
    const listed = [...view.players.keys()].flatMap((uuid) => withUuid(uuid) ?? [])
    return listed.includes(own) ? listed : [own, ...listed]
  }
  const count = (): number => {
    let total = countOfPlayers(view)
    for (const [uuid, bot] of bots) {
      const entry = view.players.get(uuid ?? '')
      if (entry ? !isPerson(entry, hasLayout) : bot === viewer) total++
    }
    return total
  }
  return { viewer: own, withUuid, everyone, count }
}

/** The player with this account name or UUID, or else with this nick. */
export function playerIn(
  { withUuid, everyone }: Roster,
  bots: ViewerAndOthers,
  target: string,
): PlaceholderPlayer {
  const { viewer, others = [] } = bots
  const isMeant = ({ name, uuid }: PlaceholderPlayer): boolean => target === name || target === uuid
  const bot = [viewer, ...others].find(({ name }) => name === target)
  const likely = [bot?.view.self.uuid ?? target, ...(viewer.view.uuidsByName.get(target) ?? [])]
  const found = likely.flatMap((uuid) => withUuid(uuid) ?? []).find(isMeant)
  if (found) return found
  const online = everyone()
  return online.find(isMeant) ?? online.find(({ nick }) => target === nick) ?? { name: target }
}
