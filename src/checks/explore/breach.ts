import type { Deeds } from '../writer/draft.js'

/** Each rule, worded as the name of a scenario that checks it. */
export const ruleTitles: Readonly<Record<string, string>> = {
  harmless: 'No packet harms a client',
  gone: 'Nothing remains of a player who has gone',
  undo: 'A player looks as before',
  'fresh-eyes': 'Old and new viewers see the same',
  hidden: 'The real name stays hidden',
  truthful: 'A confirmed change takes place',
  steady: 'A new nick does not flicker',
}

export const ruleNames = Object.keys(ruleTitles)

/** One thing that is wrong, under one rule. */
export interface Fault {
  readonly aspect: string
  readonly evidence: string
  /** It is a difference in digits alone, which a slow clock can make. */
  readonly isInNumbers?: boolean
}

/** A rule that is broken for one viewer's sight of one player. */
export interface Breach {
  readonly rule: string
  readonly viewer: string
  /** Which of the players it is about. */
  readonly player: number
  readonly faults: readonly Fault[]
  /** The viewer's last step in a scenario, which fails on these faults and not on the other aspects. */
  readonly proof: (otherAspects: readonly string[]) => Deeds
  /** How many of the scenario's steps come before the viewer must remember the player. */
  readonly remembersAt?: number
}
