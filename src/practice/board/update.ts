import type { Fault } from '../faults.js'
import { canSee, nickSeen, onlineCount } from '../looks.js'
import type { OnlinePlayer } from '../player.js'
import { displaySlots } from '../wire/scoreboard.js'
import type { World } from '../world.js'
import { type Board, type Objective, sendBoard } from './send.js'
import { shownNick, teamsFor } from './teams.js'

const fullHealth = 20

/** Brings a viewer's teams, scores, header and boss bar up to date. */
export function updateBoard(world: World, viewer: OnlinePlayer): void {
  const board = boardFor(world, viewer)
  sendBoard(viewer.connection, viewer.board, board)
  viewer.board = board
}

function boardFor(world: World, viewer: OnlinePlayer): Board {
  const exposedBy = (fault: Fault): string => {
    if (!world.has(fault)) return ''
    const nicked = world.players.filter((player) => nickSeen(world, player, viewer))
    return nicked.map(({ name }) => ` ${name}`).join('')
  }
  const sidebar: Objective = {
    slot: displaySlots.sidebar,
    title: `Practice${exposedBy('sidebar')}`,
    color: 'yellow',
    scores: new Map([
      [`Online: ${onlineCount(world, viewer)}`, 2],
      ['Try /nick', 1],
    ]),
  }
  const health: Objective = {
    slot: displaySlots.belowName,
    title: 'HP',
    color: 'red',
    scores: new Map(
      world.players.flatMap((player) =>
        holdersOf(world, player, viewer).map((name) => [name, fullHealth] as const),
      ),
    ),
  }
  return {
    teams: teamsFor(world, viewer),
    objectives: new Map(Object.entries({ sidebar, health })),
    header: `Onlooker practice server${exposedBy('header')}`,
    footer: 'Type /help for the commands',
    bossBar: exposedBy('bossbar') ? `In disguise:${exposedBy('bossbar')}` : undefined,
  }
}

function holdersOf(world: World, player: OnlinePlayer, viewer: OnlinePlayer): string[] {
  if (!canSee(viewer, player)) return []
  if (!world.style.serverKnowsNicks) return [player.name]
  if (!viewer.entries.has(player)) return []
  const nick = shownNick(player, viewer)
  if (!nick) return [player.name]
  return world.has('score') ? [nick, player.name] : [nick]
}
