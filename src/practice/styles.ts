import type { Fault } from './faults.js'

export const styleNames = ['nicked', 'essentialsx', 'locker', 'leak-free'] as const

/** The nick plugin that the practice server imitates. */
export type StyleName = (typeof styleNames)[number]

export interface NickStyle {
  /** Whether a nick changes the profile, and with it the nametag, or only the name in lists and chat. */
  readonly changesProfile: boolean
  /** Whose name the rank teams hold. Locker gives each outfit a team of its own. */
  readonly teams: 'real-name' | 'shown-name' | 'per-outfit'
  /** Whether scores and whispers go by the nick. */
  readonly serverKnowsNicks: boolean
  readonly staffSeeThrough: boolean
  readonly keepsNicks: boolean
  /** What the plugin leaves open by design. */
  readonly leaks: readonly Fault[]
}

const serverBuiltText: readonly Fault[] = ['chat', 'hover', 'click', 'insertion', 'suggestion', 'status']

export const nickStyles: Readonly<Record<StyleName, NickStyle>> = {
  nicked: {
    changesProfile: true,
    teams: 'real-name',
    serverKnowsNicks: false,
    staffSeeThrough: false,
    keepsNicks: false,
    leaks: [...serverBuiltText, 'uuid'],
  },
  essentialsx: {
    changesProfile: false,
    teams: 'real-name',
    serverKnowsNicks: false,
    staffSeeThrough: false,
    keepsNicks: true,
    leaks: [...serverBuiltText, 'uuid'],
  },
  locker: {
    changesProfile: true,
    teams: 'per-outfit',
    serverKnowsNicks: false,
    staffSeeThrough: true,
    keepsNicks: false,
    leaks: serverBuiltText,
  },
  'leak-free': {
    changesProfile: true,
    teams: 'shown-name',
    serverKnowsNicks: true,
    staffSeeThrough: true,
    keepsNicks: true,
    leaks: [],
  },
}
