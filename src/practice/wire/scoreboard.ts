import { text } from '../../text/component.js'
import type { ClientConnection } from './connection.js'

const colorIds = { gold: 6, gray: 7, green: 10, red: 12, yellow: 14, white: 15 }
export type TeamColor = keyof typeof colorIds

export interface TeamLook {
  readonly color: TeamColor
  readonly prefix: string
  readonly suffix: string
}

export const displaySlots = { sidebar: 1, belowName: 2 }

const teamModes = { add: 0, remove: 1, change: 2, join: 3, leave: 4 }
const objectiveActions = { create: 0, update: 2 }
const scoreActions = { set: 0, remove: 1 }
const longestLegacyAffix = 16
const longestLegacyTitle = 32

const legacy = (value: string, color: TeamColor): string => `§${colorIds[color].toString(16)}${value}`

export function sendTeam(
  connection: ClientConnection,
  mode: keyof typeof teamModes,
  team: string,
  { look, members }: { look?: TeamLook; members?: readonly string[] } = {},
): void {
  const { oldTeamPacket, namedTeamModes } = connection.rules
  connection.write(oldTeamPacket ? 'scoreboard_team' : 'teams', {
    team,
    mode: namedTeamModes ? mode : teamModes[mode],
    players: members,
    ...(look && lookFields(connection, team, look)),
  })
}

function lookFields(connection: ClientConnection, team: string, { color, prefix, suffix }: TeamLook): object {
  const { legacyScoreboard, teamRuleIds } = connection.rules
  const texts = legacyScoreboard
    ? {
        name: team,
        // The colour field does not reach the name here; the prefix's code does.
        prefix: legacy(prefix, color).slice(0, longestLegacyAffix),
        suffix: suffix.slice(0, longestLegacyAffix),
      }
    : {
        name: connection.text(text(team)),
        prefix: connection.text(text(prefix)),
        suffix: connection.text(text(suffix)),
      }
  return {
    ...texts,
    friendlyFire: 0,
    flags: {},
    nameTagVisibility: teamRuleIds ? 0 : 'always',
    collisionRule: teamRuleIds ? 1 : 'never',
    color: colorIds[color],
    formatting: colorIds[color],
  }
}

export function sendObjective(
  connection: ClientConnection,
  action: keyof typeof objectiveActions,
  name: string,
  { title, color }: { title: string; color: TeamColor },
): void {
  const look = connection.rules.legacyScoreboard
    ? { displayText: legacy(title, color).slice(0, longestLegacyTitle), type: 'integer' }
    : { displayText: connection.text(text(title, { color })), type: 0 }
  connection.write('scoreboard_objective', { name, action: objectiveActions[action], ...look })
}

export function displayObjective(connection: ClientConnection, name: string, position: number): void {
  connection.write('scoreboard_display_objective', { position, name })
}

export function setScore(
  connection: ClientConnection,
  objective: string,
  holder: string,
  value: number,
): void {
  connection.write('scoreboard_score', {
    itemName: holder,
    action: scoreActions.set,
    scoreName: objective,
    value,
  })
}

export function resetScore(connection: ClientConnection, objective: string, holder: string): void {
  if (connection.rules.scoreReset) {
    connection.write('reset_score', { entity_name: holder, objective_name: objective })
  } else {
    connection.write('scoreboard_score', {
      itemName: holder,
      action: scoreActions.remove,
      scoreName: objective,
    })
  }
}
