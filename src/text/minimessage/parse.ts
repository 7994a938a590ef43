import { text, type Component } from '../component.js'
import { checkNesting, NestingError, TextError } from '../errors.js'
import { ArgumentQueue } from './argument-queue.js'
import { TagScanner, unescapeText, unquote } from './scanner.js'
import { standardResolver, type StandardTagName } from './standard-tags.js'
import { isTagName, resolversOf, type Tag, type TagContext, type TagResolver, type Tags } from './tag.js'
import { applyTag, Tree } from './tree.js'

/** How MiniMessage is read. */
export interface MiniMessageOptions {
  /** Throw on a tag left open, on closers that cross and on `<reset>`. */
  readonly strict?: boolean
  /** Placeholders and tags of your own. They win over the standard ones. */
  readonly tags?: Tags
  /** The families of standard tags that work, such as `['color', 'decoration']`. By default all do. */
  readonly standardTags?: readonly StandardTagName[]
  /** Anything that your tags need to know. They get it as `context.target`. */
  readonly target?: unknown
  /** Hears why a known tag was kept as literal text. */
  readonly onInvalidTag?: (name: string, reason: string) => void
}

/** Adventure stops expanding pre-process tags after this many rounds. */
const maxExpansions = 15

/** What the parse of an input shares with the parses of its arguments. */
interface Effort {
  depth: number
  charactersLeft: number
}

class Parser implements TagContext {
  readonly strict: boolean
  readonly target: unknown
  private readonly standard: TagResolver

  constructor(
    private readonly options: MiniMessageOptions,
    private readonly custom: readonly TagResolver[],
    private readonly effort: Effort,
  ) {
    this.strict = options.strict ?? false
    this.target = options.target
    this.standard = standardResolver(options.standardTags)
  }

  parse(input: string, tags?: Tags): Component {
    if (tags)
      return new Parser(this.options, [...resolversOf(tags), ...this.custom], this.effort).parse(input)
    const { depth } = this.effort
    try {
      return this.build(this.preProcess(input), depth)
    } finally {
      this.effort.depth = depth
    }
  }

  private build(input: string, outerDepth: number): Component {
    this.spend(input.length)
    const code = input.includes('§') ? /§[0-9a-fk-or]/i.exec(input) : null
    if (code) throw new TextError(`MiniMessage cannot hold the legacy code ${code[0]}: use a tag`, code.index)

    const tree = new Tree()
    const scanner = new TagScanner(input)
    let textStart = 0
    const takeText = (end: number, resume: number): void => {
      if (end > textStart) tree.add(text(unescapeText(input.slice(textStart, end))))
      textStart = resume
    }

    while (scanner.next()) {
      const { start, end, isCloser } = scanner
      const spelled = isCloser ? unquote(scanner.name) : scanner.name
      const name = spelled.toLowerCase()
      if (isCloser) {
        const level = tree.levelOf(name, scanner.args.map(unquote))
        if (level === -1 && !this.isReset(spelled)) continue
        takeText(start, end)
        if (level !== -1) this.close(tree, level, start)
        continue
      }

      // An argument may hold text of its own, which sits two components further down.
      this.effort.depth = outerDepth + tree.open.length + 2
      if (!this.has(name)) continue
      const args = this.argumentsOf(scanner.args)
      const tag = this.resolve(name, args)
      if (!tag) continue
      takeText(start, end)
      checkNesting(outerDepth + tree.open.length + 1, outerDepth === 0 ? start : undefined)
      if (tag.kind === 'reset') {
        if (this.strict) throw new TextError(`Strict mode forbids <${name}>: close each tag instead`, start)
        tree.closeFrom(0)
      } else if (scanner.isSelfClosing || (tag.kind === 'inserting' && tag.selfClosing)) {
        tree.add(applyTag(tag, []))
      } else tree.open.push({ tag, name, args, position: start, children: [] })
    }

    takeText(input.length, input.length)
    const unclosed = this.strict ? tree.open.at(-1) : undefined
    if (unclosed) throw new TextError(`<${unclosed.name}> is never closed`, unclosed.position)
    return tree.finish()
  }

  private close(tree: Tree, level: number, position: number): void {
    if (this.strict && level < tree.open.length - 1) {
      const [outer, inner] = [tree.open[level]!.name, tree.open.at(-1)!.name]
      throw new TextError(`</${outer}> comes while <${inner}> is still open`, position)
    }
    tree.closeFrom(level)
  }

  private has(name: string): boolean {
    // `#+f` is a colour, but cannot name a tag.
    return (this.standard.has(name) && name[1] !== '+') || this.hasCustom(name)
  }

  private hasCustom(name: string): boolean {
    return this.custom.some((resolver) => resolver.has(name)) && isTagName(name)
  }

  /** `</reset>` closes nothing, yet is not shown. This alone goes by case. */
  private isReset(name: string): boolean {
    return name === 'reset' && this.resolve(name, [])?.kind === 'reset'
  }

  private argumentsOf(parts: readonly string[]): readonly string[] {
    return parts.length === 0 ? parts : parts.map((part) => this.preProcess(unquote(part)))
  }

  private resolve(name: string, args: readonly string[]): Tag | undefined {
    return this.resolveCustom(name, args) ?? this.ask(this.standard, name, args)
  }

  private resolveCustom(name: string, args: readonly string[]): Tag | undefined {
    for (const resolver of this.custom) {
      const tag = resolver.has(name) ? this.ask(resolver, name, args) : undefined
      if (tag) return tag
    }
    return undefined
  }

  private ask(resolver: TagResolver, name: string, args: readonly string[]): Tag | undefined {
    try {
      return resolver.resolve(name, new ArgumentQueue(args), this)
    } catch (error) {
      // As in Adventure, this also swallows a strict-mode fault inside an argument.
      if (!(error instanceof TextError) || error instanceof NestingError) throw error
      this.options.onInvalidTag?.(name, error.message)
      return undefined
    }
  }

  private preProcess(input: string): string {
    if (this.custom.length === 0 || !input.includes('<')) return input
    checkNesting(++this.effort.depth)
    let current = input
    for (let round = 0, previous = ''; round < maxExpansions && current !== previous; round++) {
      previous = current
      current = this.expandOnce(current)
    }
    this.effort.depth--
    return current
  }

  private expandOnce(input: string): string {
    this.spend(input.length)
    const scanner = new TagScanner(input)
    let output = ''
    let from = 0
    while (scanner.next()) {
      if (scanner.isCloser || scanner.isSelfClosing) continue
      const name = scanner.name.toLowerCase()
      if (!this.hasCustom(name)) continue
      const tag = this.resolveCustom(name, this.argumentsOf(scanner.args))
      if (tag?.kind !== 'preProcess') continue
      this.spend(tag.markup.length)
      output += input.slice(from, scanner.start) + tag.markup
      from = scanner.end
    }
    return output + input.slice(from)
  }

  private spend(characters: number): void {
    this.effort.charactersLeft -= characters
    if (this.effort.charactersLeft >= 0) return
    throw new NestingError('Placeholders or arguments are nested too deeply: the text keeps growing')
  }
}

export function parseMiniMessage(input: string, options: MiniMessageOptions = {}): Component {
  const effort = { depth: 0, charactersLeft: 4_000_000 + 64 * input.length }
  return new Parser(options, resolversOf(options.tags), effort).parse(input)
}
