import { checkNesting } from '../errors.js'

export const isQuote = (character: string | undefined): boolean =>
  character === "'" || character === '"' || character === '`'

/** A QuickText tag's arguments. One given as `key:value` wins over one given by position. */
export class QuickTextArguments {
  readonly ordered: string[] = []
  readonly keyed = new Map<string, string>()
  /** Those given as `key:{…}`. */
  readonly groups = new Map<string, QuickTextArguments>()
  private taken = 0

  /** The value under the first of these keys that is given, or else the next one by position. */
  next(...keys: string[]): string | undefined {
    for (const key of keys) if (this.keyed.has(key)) return this.keyed.get(key)
    return this.taken < this.ordered.length ? this.ordered[this.taken++] : undefined
  }

  /** All that `next` has not taken. They may also be given under the keys `0`, `1`… */
  rest(): string[] {
    const values: string[] = []
    for (let value = this.next('0'); value !== undefined; value = this.next(String(values.length)))
      values.push(value)
    return values
  }
}

class ArgumentReader {
  private at = 0

  constructor(private readonly input: string) {}

  list(closer: string | undefined, depth: number): QuickTextArguments {
    checkNesting(depth)
    const args = new QuickTextArguments()
    while (this.at < this.input.length && this.input[this.at] !== closer) {
      if (this.input[this.at] === ' ') {
        this.at++
        continue
      }
      const first = this.word(`: ${closer ?? ''}`)
      const afterColon = this.input[this.at] === ':' ? this.input[++this.at] : undefined
      if (afterColon === undefined || afterColon === ' ') args.ordered.push(first)
      else if (afterColon === '{') {
        this.at++
        args.groups.set(first, this.list('}', depth + 1))
      } else args.keyed.set(first, this.word(` ${closer ?? ''}`))
    }
    this.at++
    return args
  }

  private word(stops: string): string {
    const { input } = this
    let word = ''
    let quote: string | undefined
    for (; this.at < input.length; this.at++) {
      const character = input[this.at]!
      const next = input[this.at + 1]
      if (next !== undefined && (character === '\\' || (character === quote && next === quote))) {
        word += input[++this.at]!
      } else if (character === quote) quote = undefined
      else if (quote !== undefined) word += character
      else if (stops.includes(character)) break
      else if (!isQuote(character)) word += character
      // Inside a bare word too, a doubled quote is one quote.
      else if (next === character && word !== '') word += input[++this.at]!
      else quote = character
    }
    return word
  }
}

export function parseArguments(input: string): QuickTextArguments {
  return new ArgumentReader(input).list(undefined, 0)
}
