import { isDeepStrictEqual } from 'node:util'
import { text } from '../../text/component.js'
import type { ClientConnection } from '../wire/connection.js'
import { sendBossBar, sendHeaderAndFooter } from '../wire/overlays.js'
import {
  displayObjective,
  resetScore,
  sendObjective,
  sendTeam,
  setScore,
  type TeamColor,
  type TeamLook,
} from '../wire/scoreboard.js'

export interface Team {
  readonly look: TeamLook
  readonly members: ReadonlySet<string>
}

export interface Objective {
  readonly slot: number
  readonly title: string
  readonly color: TeamColor
  readonly scores: ReadonlyMap<string, number>
}

/** What one client shows beside its players. The objectives' names never change. */
export interface Board {
  readonly teams: ReadonlyMap<string, Team>
  readonly objectives: ReadonlyMap<string, Objective>
  readonly header: string
  readonly footer: string
  readonly bossBar: string | undefined
}

/** Sends what differs between the board that a client has and the one that it should have. */
export function sendBoard(connection: ClientConnection, before: Board | undefined, after: Board): void {
  sendTeams(connection, before?.teams ?? new Map(), after.teams)
  for (const [name, objective] of after.objectives) {
    sendScores(connection, name, before?.objectives.get(name), objective)
  }
  if (before?.header !== after.header || before.footer !== after.footer) {
    sendHeaderAndFooter(
      connection,
      text(after.header, { color: 'gold' }),
      text(after.footer, { color: 'gray' }),
    )
  }
  if (before?.bossBar !== after.bossBar) {
    sendBossBar(connection, after.bossBar === undefined ? undefined : text(after.bossBar))
  }
}

const without = (names: ReadonlySet<string>, others: ReadonlySet<string>): string[] =>
  [...names].filter((name) => !others.has(name))

function sendTeams(connection: ClientConnection, before: Board['teams'], after: Board['teams']): void {
  // Leaving comes first: a client throws when a member leaves a team after joining another.
  for (const [name, old] of before) {
    const team = after.get(name)
    const members = team ? without(old.members, team.members) : []
    if (!team) sendTeam(connection, 'remove', name)
    else if (members.length > 0) sendTeam(connection, 'leave', name, { members })
  }
  for (const [name, team] of after) {
    const old = before.get(name)
    const members = without(team.members, old?.members ?? new Set())
    if (!old) sendTeam(connection, 'add', name, { look: team.look, members })
    else if (members.length > 0) sendTeam(connection, 'join', name, { members })
    if (old && !isDeepStrictEqual(old.look, team.look))
      sendTeam(connection, 'change', name, { look: team.look })
  }
}

function sendScores(
  connection: ClientConnection,
  name: string,
  before: Objective | undefined,
  after: Objective,
): void {
  if (before?.title !== after.title) sendObjective(connection, before ? 'update' : 'create', name, after)
  for (const holder of before?.scores.keys() ?? []) {
    if (!after.scores.has(holder)) resetScore(connection, name, holder)
  }
  for (const [holder, value] of after.scores) {
    if (before?.scores.get(holder) !== value) setScore(connection, name, holder, value)
  }
  if (!before) displayObjective(connection, name, after.slot)
}
