const backslash = 0x5c
const lessThan = 0x3c
const greaterThan = 0x3e
const singleQuote = 0x27
const doubleQuote = 0x22
const colon = 0x3a
const slash = 0x2f

/** Finds the `<…>` stretches of MiniMessage, whether or not they name a tag. */
export class TagScanner {
  /** The index of the current tag's `<`. */
  start = 0
  /** The index after its `>`. */
  end = 0
  isCloser = false
  isSelfClosing = false
  /** The name and arguments as they are written, with their quotes. */
  name = ''
  args: readonly string[] = []
  private cursor = 0
  /**
   * A `<` that never closes is text, and what its quotes hid is scanned again. Each place records the
   * quoting states in which a scan has already passed it in vain, which keeps the whole linear.
   */
  private deadEnds: Uint8Array | undefined

  constructor(private readonly input: string) {}

  /** Moves to the next tag, if there is one. */
  next(): boolean {
    const { input } = this
    for (;;) {
      const opener = input.indexOf('<', this.cursor)
      if (opener === -1) return false
      let before = opener
      while (before > this.cursor && input.charCodeAt(before - 1) === backslash) before--
      this.cursor = opener + 1
      if ((opener - before) % 2 === 0 && this.scanFrom(opener)) break
    }
    this.split()
    return true
  }

  private split(): void {
    const { input } = this
    this.isCloser = input.charCodeAt(this.start + 1) === slash
    this.isSelfClosing = !this.isCloser && input.charCodeAt(this.end - 2) === slash
    const end = this.end - (this.isSelfClosing ? 2 : 1)
    const parts: string[] = []
    let from = this.start + (this.isCloser ? 2 : 1)
    let quote = 0
    for (let at = from; at < end; at++) {
      const code = input.charCodeAt(at)
      if (quote !== 0) {
        if (code === quote) quote = 0
        else if (code === backslash && this.isEscapable(at + 1, quote)) at++
      } else if (code === singleQuote || code === doubleQuote) quote = code
      else if (code === colon && !input.startsWith('//', at + 1)) {
        parts.push(input.slice(from, at))
        from = at + 1
      }
    }
    const last = input.slice(from, end)
    this.name = parts[0] ?? last
    this.args = parts.length === 0 ? parts : [...parts.slice(1), last]
  }

  private scanFrom(opener: number): boolean {
    const { input, deadEnds } = this
    let quote = 0
    for (let at = opener + 1; at < input.length; at++) {
      const code = input.charCodeAt(at)
      if (quote === 0 && code === lessThan) {
        if (input.charCodeAt(at - 1) === backslash) return this.resumeAt(at + 1)
        opener = at
        continue
      }
      if (deadEnds) {
        const state = quote === 0 ? 1 : quote === singleQuote ? 2 : 4
        if (deadEnds[at]! & state) return this.resumeAt(opener + 1)
        deadEnds[at]! |= state
      }
      if (quote !== 0) {
        if (code === quote) quote = 0
        else if (code === backslash && this.isEscapable(at + 1, quote)) at++
      } else if (code === greaterThan) {
        this.start = opener
        this.end = this.cursor = at + 1
        return at > opener + 1
      } else if ((code === singleQuote || code === doubleQuote) && input.includes(input[at]!, at + 1)) {
        quote = code
      }
    }
    // Adventure gives up on the rest of the input when it ends inside quotes.
    if (quote !== 0) return this.resumeAt(input.length)
    if (input.includes('<', opener + 1)) this.deadEnds ??= new Uint8Array(input.length)
    return this.resumeAt(opener + 1)
  }

  private isEscapable(at: number, quote: number): boolean {
    const code = this.input.charCodeAt(at)
    return code === quote || code === backslash
  }

  private resumeAt(cursor: number): false {
    this.cursor = cursor
    return false
  }
}

export function unescapeText(text: string): string {
  return text.includes('\\') ? text.replace(/\\([<\\])/g, '$1') : text
}

/** Either kind of quote ends an argument that began with one. */
export function unquote(part: string): string {
  const quote = part[0]
  if ((quote !== "'" && quote !== '"') || part.length === 1) return part
  const inner = part.slice(1, part.endsWith("'") || part.endsWith('"') ? -1 : undefined)
  return inner.includes('\\') ? inner.replace(quote === "'" ? /\\(['\\])/g : /\\(["\\])/g, '$1') : inner
}
