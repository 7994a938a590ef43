import type { Animation } from './animations.js'
import type { Origin } from './pieces.js'
import type { Unknowable } from './provider.js'

/** Stands for text that is not known. */
export interface Wildcard {
  readonly placeholder: string
  readonly shape: Unknowable['shape']
}

/** A point where the server may show any of several things: a frame, or the outcome of a condition. */
export interface Choice {
  readonly key: string
  readonly options: number
}

/** Something that was judged to be so, and that a comparison may ask to see the other way round. */
export interface Verdict {
  readonly key: string
  readonly origin: Origin | undefined
  readonly held: boolean
  /** What to tell the owner if the reverse is what shows. */
  readonly note?: string
}

export interface EvaluationOptions {
  /** Unknown values become wildcards, and choices stay open. Otherwise each takes its likeliest value. */
  readonly open?: boolean
  readonly chosen?: ReadonlyMap<string, number>
  /** The key of a verdict to reverse. */
  readonly reversed?: string
  /** Treats every value that can change as unknown, so that a display that lags behind still matches. */
  readonly anyValues?: boolean
  /** What stands for each animation in place of its frames. */
  readonly frames?: 'any text' | 'nothing'
}

/** One place where an animation is used. */
export interface AnimationUse {
  readonly placeholder: string
  readonly animation: Animation
  /** It stands in another placeholder, which may hide some of its frames for good. */
  readonly isNested: boolean
}

// Wildcards travel through text formats as Unicode's noncharacters. Private-use ones would clash with
// the glyphs of resource packs.
const firstMark = 0xfdd0
const markCount = 32
export const anyTextMark = String.fromCharCode(firstMark)
export const marks = /[\ufdd0-\ufdef]/g

export const hasWildcard = (text: string): boolean => text.search(marks) >= 0
export const withoutMarks = (text: string): string => text.replace(marks, '\ufffd')

/** One pass over some texts. It records what could not be known and which way each choice went. */
export class Evaluation {
  readonly open: boolean
  readonly unchecked = new Set<string>()
  readonly verdicts = new Map<string, Verdict>()
  /** By the key of the choice between their frames. */
  readonly animations = new Map<string, AnimationUse>()
  /** The first choice that a wildcard stands in for. */
  deferred: Choice | undefined
  /** The first choice that had to be guessed, which makes the whole result a guess. */
  guessed: Choice | undefined
  readonly #wildcards: Wildcard[] = [{ placeholder: '…', shape: 'any' }]

  constructor(readonly options: EvaluationOptions = {}) {
    this.open = options.open ?? false
  }

  /** The text that stands for a value that no client can know. */
  unknown(placeholder: string, value: Unknowable): string {
    this.unchecked.add(placeholder)
    return this.open ? this.mark({ placeholder, shape: value.shape }) : (value.sample ?? placeholder)
  }

  mark(wildcard: Wildcard): string {
    let index = this.#wildcards.findIndex(({ placeholder }) => placeholder === wildcard.placeholder)
    if (index < 0 && this.#wildcards.length < markCount) index = this.#wildcards.push(wildcard) - 1
    return String.fromCharCode(firstMark + Math.max(index, 0))
  }

  wildcardAt(character: string): Wildcard | undefined {
    return this.#wildcards[character.charCodeAt(0) - firstMark]
  }

  /** Picks an option where a wildcard can stand in. Undefined means that it must, for now. */
  defer(choice: Choice, likeliest = 0): number | undefined {
    if (!this.open || choice.options === 1) return likeliest
    const chosen = this.#chosen(choice)
    if (chosen === undefined) this.deferred ??= choice
    return chosen
  }

  /** Picks an option where nothing can stand in, such as which scoreboard shows. */
  pick(choice: Choice, likeliest = 0): number {
    const chosen = this.#chosen(choice)
    if (this.open && chosen === undefined) this.guessed ??= choice
    return chosen ?? likeliest
  }

  rule(verdict: Verdict): boolean {
    this.verdicts.set(verdict.key, verdict)
    return verdict.key === this.options.reversed ? !verdict.held : verdict.held
  }

  #chosen({ key, options }: Choice): number | undefined {
    const chosen = this.options.chosen?.get(key)
    return chosen === undefined ? undefined : Math.min(chosen, options - 1)
  }
}
