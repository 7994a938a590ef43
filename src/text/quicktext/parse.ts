import { checkNesting, NestingError } from '../errors.js'
import { TextNode } from '../nodes/node.js'
import { nodeParser, type NodeParser } from '../nodes/parser.js'
import { isQuote, parseArguments } from './arguments.js'
import { contentTags } from './content-tags.js'
import { eventTags } from './event-tags.js'
import { colorStyle, findRgb, styleTags, styling } from './style-tags.js'
import type { QuickTextTag, TagTable } from './tag.js'

type FindTag = (name: string) => QuickTextTag | undefined

interface OpenTag {
  readonly name: string
  readonly wrap: (children: readonly TextNode[]) => TextNode
  children: TextNode[]
}

/** `<;name>` opens every tag inside it again, so a short input could otherwise make a huge tree. */
const maxReopenedTags = 1_000_000

/** Gives the index of the `>` that ends the arguments which start at an index, or -1. */
function argumentEnds(input: string): (start: number) => number {
  // The quoting states in which a search has passed each place. A second search there would also fail.
  let passed: Uint8Array | undefined
  return (start) => {
    let quote = ''
    for (let at = start; at < input.length; at++) {
      const state = quote === '' ? 8 : 1 << '\'"`'.indexOf(quote)
      if (passed && passed[at]! & state) return -1
      if (passed) passed[at]! |= state
      const character = input[at]!
      if (character === '\\') at++
      else if (quote !== '') quote = character === quote ? '' : quote
      else if (character === '>') return at
      else if (isQuote(character)) quote = character
    }
    passed ??= new Uint8Array(input.length)
    return -1
  }
}

class TagReader {
  private readonly top: TextNode[] = []
  private readonly open: OpenTag[] = []
  private reopened = 0

  constructor(
    private readonly findTag: FindTag,
    private readonly outerDepth: number,
  ) {}

  read(siblings: readonly TextNode[]): TextNode[] {
    for (const node of siblings) {
      if (node.kind === 'literal') this.readText(node.text)
      else this.add(node)
    }
    this.closeFrom(0)
    return this.top
  }

  private readText(input: string): void {
    const marks = /\\[^]|<([^ <>\\]+)(?=[ >])/g
    const endOfArguments = argumentEnds(input)
    let from = 0
    for (let mark = marks.exec(input); mark; mark = marks.exec(input)) {
      const name = mark[1]
      const act = name === undefined ? undefined : this.actionFor(name)
      const end = act ? endOfArguments(marks.lastIndex) : -1
      if (!act || end === -1) continue
      if (mark.index > from) this.add(TextNode.literal(input.slice(from, mark.index)))
      act(input.slice(marks.lastIndex, end))
      from = marks.lastIndex = end + 1
    }
    if (from < input.length) this.add(TextNode.literal(input.slice(from)))
  }

  /** What a tag of this name does here, if anything. */
  private actionFor(name: string): ((args: string) => void) | undefined {
    if (name === '/') return () => this.closeFrom(Math.max(this.open.length - 1, 0))
    if (name === '/*') return () => this.closeFrom(0)
    if (name.startsWith('/') || name.startsWith(';')) {
      const opener = name.slice(1)
      const level = this.open.findLastIndex((tag) => tag.name === opener)
      if (level === -1) return undefined
      return () => (name.startsWith('/') ? this.closeFrom(level) : this.closeOnly(level))
    }
    const tag = this.findTag(name)
    return tag && ((args) => this.openTag(name, tag, args))
  }

  private openTag(name: string, tag: QuickTextTag, args: string): void {
    const depth = this.outerDepth + this.open.length + 1
    checkNesting(depth)
    const parse = (argument: string): TextNode =>
      TextNode.group(new TagReader(this.findTag, depth + 1).read([TextNode.literal(argument)]))
    const made = tag(parseArguments(args), parse)
    if (typeof made === 'function') this.open.push({ name, wrap: made, children: [] })
    else this.add(made)
  }

  private add(node: TextNode): void {
    const siblings = this.open.at(-1)?.children ?? this.top
    siblings.push(node)
  }

  private closeFrom(level: number): void {
    while (this.open.length > level) {
      const { wrap, children } = this.open.pop()!
      if (children.length > 0) this.add(wrap(children))
    }
  }

  private closeOnly(level: number): void {
    const inner = this.open.slice(level + 1)
    this.reopened += inner.length
    if (this.reopened > maxReopenedTags) {
      throw new NestingError(`Tags are nested too deeply: <;name> may reopen ${maxReopenedTags} in all`)
    }
    this.closeFrom(level)
    for (const tag of inner) this.open.push({ ...tag, children: [] })
  }
}

function byName(table: TagTable): [string, QuickTextTag][] {
  return Object.entries(table).flatMap(([names, tag]) =>
    names.split(' ').map((name): [string, QuickTextTag] => [name, tag]),
  )
}

/** A QuickText parser that also knows these tags. They win over the standard ones. */
export function quickTextParser(ownTags: Readonly<Record<string, QuickTextTag>> = {}): NodeParser {
  const tags = new Map([styleTags, eventTags, contentTags, ownTags].flatMap(byName))
  const findTag: FindTag = (name) =>
    tags.get(name) ?? (findRgb(name) === undefined ? undefined : () => styling(colorStyle(name)))
  return nodeParser((siblings) => new TagReader(findTag, 0).read(siblings))
}
