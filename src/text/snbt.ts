import { checkNesting, TextError } from './errors.js'

const number = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[bslfd]?$/i

class SnbtReader {
  private at = 0

  constructor(private readonly input: string) {}

  whole(): unknown {
    const value = this.value(0)
    if (this.peek() !== undefined) throw this.fault()
    return value
  }

  private value(depth: number): unknown {
    checkNesting(depth)
    const first = this.peek()
    if (first === '{') return Object.fromEntries(this.items('}', () => this.entry(depth)))
    if (first === '[') return this.items(']', () => this.element(depth))
    if (first === '"' || first === "'") return this.quoted(first)
    const word = this.take(/[^,\]}]*/y).trim()
    if (word === 'true' || word === 'false') return word === 'true'
    return number.test(word) ? parseFloat(word) : word
  }

  private entry(depth: number): [string, unknown] {
    const first = this.peek()
    const key = first === '"' || first === "'" ? this.quoted(first) : this.take(/[^:,{}]*/y).trim()
    if (this.peek() !== ':') throw this.fault()
    this.at++
    return [key, this.value(depth + 1)]
  }

  private element(depth: number): unknown {
    // An array's type, as in [I;1,2], or the index that 1.8 writes before each element.
    this.take(/[BIL];|\d+:/y)
    return this.value(depth + 1)
  }

  private items<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = []
    this.at++
    while (this.peek() !== closer) {
      items.push(read())
      if (this.peek() === ',') this.at++
      else if (this.peek() !== closer) throw this.fault()
    }
    this.at++
    return items
  }

  private quoted(quote: string): string {
    const start = ++this.at
    while (this.input[this.at] !== quote) {
      if (this.at >= this.input.length) throw this.fault()
      this.at += this.input[this.at] === '\\' ? 2 : 1
    }
    return this.input.slice(start, this.at++).replace(/\\(["'\\])/g, '$1')
  }

  private peek(): string | undefined {
    this.take(/\s*/y)
    return this.input[this.at]
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at
    const taken = pattern.exec(this.input)?.[0] ?? ''
    this.at += taken.length
    return taken
  }

  private fault(): TextError {
    return new TextError('Malformed SNBT', this.at)
  }
}

/** The game's text form of NBT as plain values, or undefined if it is malformed. Number types are dropped. */
export function parseSnbt(input: string): unknown {
  try {
    return new SnbtReader(input).whole()
  } catch (error) {
    if (error instanceof TextError) return undefined
    throw error
  }
}

/** Plain values in the game's text form of NBT. */
export function stringifySnbt(value: unknown, depth = 0): string {
  checkNesting(depth)
  const quoted = (string: string): string => `"${string.replace(/["\\]/g, '\\$&')}"`
  if (typeof value === 'string') return quoted(value)
  if (Array.isArray(value)) return `[${value.map((item) => stringifySnbt(item, depth + 1)).join(',')}]`
  if (typeof value !== 'object' || value === null) return String(value)
  const entries = Object.entries(value).map(
    ([key, item]) => `${/^[\w.+-]+$/.test(key) ? key : quoted(key)}:${stringifySnbt(item, depth + 1)}`,
  )
  return `{${entries.join(',')}}`
}
