import { type DrawnLeakName, surfaceRows } from '../../surfaces/table.js'

interface Advice {
  readonly who: string
  readonly fix: string
}

const drawnOn = (rows: typeof surfaceRows): Record<string, Advice> =>
  Object.fromEntries(
    rows.flatMap(({ leak }) => (leak ? [[leak.name, { who: leak.who, fix: leak.fix }]] : [])),
  )

/** Where a name can be without being drawn. */
const undrawn = {
  hover: {
    who: 'anyone who rests the pointer on it; entity tooltips need F3+H',
    fix: "Replace the game's whole name component, not only its text.",
  },
  click: {
    who: 'anyone who clicks it',
    fix: "Replace the game's whole name component, or put the nick in its click action.",
  },
  insertion: {
    who: 'anyone who shift-clicks it',
    fix: "Replace the game's whole name component, or put the nick in its insertion.",
  },
  profile: {
    who: 'from 1.13, anyone who completes a name in chat with Tab',
    fix: 'Remove the tab entry, and add it again with the nick as its profile name.',
  },
  team: {
    who: 'a modified client',
    fix: 'Swap the member in team packets, and keep account names out of team names.',
  },
  score: { who: 'a modified client', fix: "Reset the real name's scores, and set them for the nick." },
  suggestion: {
    who: 'anyone who completes a command',
    fix: 'Filter completions before they are sent, and offer the nick.',
  },
  skin: {
    who: 'anyone who knows the skin',
    fix: "Give the nick another account's skin, also when the lookup fails.",
  },
  uuid: {
    who: 'a modified client',
    fix: 'Give other viewers a new UUID for the nick, in every packet that holds one.',
  },
  equipment: {
    who: 'a modified client',
    fix: "Strip names, lore and heads' owners from the equipment that other viewers are sent.",
  },
  status: {
    who: 'anyone who looks at the server list',
    fix: 'Rewrite or hide the player sample in the ping event.',
  },
}

/** Where a vanished player can still be noticed. */
const presence = {
  entity: {
    who: 'anyone in sight; a modified client if it is invisible',
    fix: 'Remove the entity for each viewer, and do not merely make it invisible.',
  },
  waypoint: {
    who: 'anyone with the locator bar',
    fix: "Untrack the waypoint, or set the player's transmit range to 0.",
  },
  count: { who: 'anyone who compares numbers', fix: 'Count only the players whom the viewer can see.' },
}

export type LeakSurface = DrawnLeakName | keyof typeof undrawn | keyof typeof presence

/** For each surface, in the order of a report: who can read a leak there, and how plugins usually close it. */
export const leakSurfaces = {
  ...drawnOn(surfaceRows.filter(({ life }) => life !== 'window')),
  ...undrawn,
  ...drawnOn(surfaceRows.filter(({ life }) => life === 'window')),
  ...presence,
} as Readonly<Record<LeakSurface, Advice>>

export const leakSurfaceNames = Object.keys(leakSurfaces) as [LeakSurface, ...LeakSurface[]]

/** One place where a hidden player's name, or presence, reaches a viewer. */
export interface Leak {
  readonly surface: LeakSurface
  /** Whether an unmodified client can show it. If not, only a modified one could read it. */
  readonly visible: boolean
  readonly evidence: string
}

/** A leak as the search gives it. One that `repeats` a surface is dropped if the name shows there too. */
export interface Clue extends Leak {
  readonly repeats?: readonly LeakSurface[]
}

export const whoReads = ({ surface, visible }: Leak): string =>
  visible ? leakSurfaces[surface].who : 'a modified client'

export const leakLine = (leak: Leak): string =>
  `${leak.surface}${leak.visible ? '' : ' (hidden)'}: ${leak.evidence}`

export const repeatsAnother = ({ repeats = [] }: Clue, others: readonly Leak[]): boolean =>
  others.some(({ surface, visible }) => visible && repeats.includes(surface))

const mostOfAKind = 5

/** Leaks without repeats, and only the first few of each kind: an animated line is still one leak. */
export class LeakList {
  readonly #byKind = new Map<string, (Clue & { readonly seenBy?: string })[]>()
  #leaks: Leak[] | undefined

  /** Gives those that were new. `seenBy` names a viewer other than the usual one. */
  add(clues: Iterable<Clue>, seenBy?: string): Clue[] {
    return [...clues].filter((leak) => {
      const kind = `${leak.surface} ${leak.visible}`
      const kept = this.#byKind.get(kind) ?? []
      if (kept.length >= mostOfAKind || kept.some(({ evidence }) => evidence === leak.evidence)) return false
      this.#byKind.set(kind, [...kept, { ...leak, seenBy }])
      this.#leaks = undefined
      return true
    })
  }

  /** The visible ones first, then by surface. It is the same array until one is added. */
  get leaks(): Leak[] {
    return (this.#leaks ??= this.#ranked())
  }

  #ranked(): Leak[] {
    const rank = ({ surface, visible }: Leak): number =>
      leakSurfaceNames.indexOf(surface) + (visible ? 0 : leakSurfaceNames.length)
    return [...this.#byKind.values()]
      .flat()
      .filter((clue, _, all) => !repeatsAnother(clue, all))
      .map(({ surface, visible, evidence, seenBy }) => ({
        surface,
        visible,
        evidence: seenBy ? `${evidence} (for ${seenBy})` : evidence,
      }))
      .sort((a, b) => rank(a) - rank(b))
  }
}
