import type { TeamLook } from './wire/scoreboard.js'

/** Lowest first. A rank may use the commands of those below it. */
export const rankNames = ['guest', 'member', 'vip', 'staff'] as const

/** What a player of the practice server may do, and the team that they are in. */
export type Rank = (typeof rankNames)[number]

/** The tab list sorts by team name, so the digit puts staff on top. */
export const rankTeams: Readonly<Record<Rank, TeamLook & { readonly name: string }>> = {
  staff: { name: '0staff', color: 'red', prefix: '[Staff] ', suffix: '' },
  vip: { name: '1vip', color: 'gold', prefix: '[VIP] ', suffix: '' },
  member: { name: '2member', color: 'white', prefix: '', suffix: '' },
  guest: { name: '3guest', color: 'gray', prefix: '', suffix: '' },
}

export function defaultRankOf(name: string): Rank {
  if (/^(Admin|Mod|Staff)\d*$/.test(name)) return 'staff'
  if (/^Guest\d*$/.test(name)) return 'guest'
  return name === 'Alice' ? 'vip' : 'member'
}

export const isAtLeast = (rank: Rank, needed: Rank): boolean =>
  rankNames.indexOf(rank) >= rankNames.indexOf(needed)
