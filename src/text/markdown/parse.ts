import { componentOf, text, type Style } from '../component.js'
import { checkNesting } from '../errors.js'
import { plainOf, TextNode } from '../nodes/node.js'
import { nodeParser, type NodeParser } from '../nodes/parser.js'

/** Something that Markdown-lite can do. `quote` is text in backticks. */
export type MarkdownFeature = 'bold' | 'italic' | 'underline' | 'strikethrough' | 'quote' | 'spoiler' | 'url'

/** A marker such as `*` or `~~`, or else text or a node from another parser. */
type Token = string | TextNode

const spans = {
  '**': 'bold',
  __: 'underline',
  '*': 'italic',
  _: 'italic',
  '~~': 'strikethrough',
  '`': 'quote',
  '||': 'spoiler',
} as const satisfies Record<string, MarkdownFeature>

type Opener = keyof typeof spans | '['
type Closer = keyof typeof spans | ']' | ')'

const closers = [...Object.keys(spans), ']', ')'] as Closer[]
const faint: Style = { color: 'gray', italic: true }
const styles = {
  bold: { bold: true },
  italic: { italic: true },
  underline: { underlined: true },
  strikethrough: { strikethrough: true },
  quote: faint,
} satisfies Record<string, Style>

const hiddenLabel = text('[', {}, [
  componentOf({ kind: 'translatable', key: 'options.hidden', args: [] }),
  text(']'),
])

function tokenize(siblings: readonly TextNode[]): Token[] {
  const tokens: Token[] = []
  for (const node of siblings) {
    let from = 0
    const marks = node.kind === 'literal' ? node.text.matchAll(/\\[^]|~~|\|\||[`*_()[\]]/g) : []
    for (const { 0: mark, index, input } of marks) {
      if (mark.startsWith('\\')) continue
      if (index > from) tokens.push(TextNode.literal(input.slice(from, index)))
      tokens.push(mark)
      from = index + mark.length
    }
    if (node.kind !== 'literal') tokens.push(node)
    else if (from < node.text.length) tokens.push(TextNode.literal(node.text.slice(from)))
  }
  return tokens
}

/** How many tokens a marker is. */
const widthOf = (marker: Opener | Closer): number => (marker === '**' || marker === '__' ? 2 : 1)

/**
 * The original tries each opener and backs up when it finds no closer, which takes exponential time.
 * Working out every search's answer once, from right to left, gives the same result in linear time.
 */
class Markers {
  /** For each closer: where a search that starts at a token finds it, or -1. */
  private readonly found = {} as Record<Closer, Int32Array>

  constructor(
    private readonly tokens: readonly Token[],
    private readonly features: readonly MarkdownFeature[],
  ) {
    for (const closer of closers) this.found[closer] = new Int32Array(tokens.length + 2).fill(-1)
    for (let at = tokens.length - 1; at >= 0; at--) {
      const next = this.spanAt(at)?.after ?? at + 1
      for (const closer of closers)
        this.found[closer][at] = this.closes(closer, at) ? at : this.found[closer][next]!
    }
  }

  nodes(start: number, end: number, depth: number): TextNode[] {
    checkNesting(depth)
    const nodes: TextNode[] = []
    let pending = ''
    for (let at = start; at < end;) {
      const token = this.tokens[at]!
      const span = this.spanAt(at)
      if (!span && (typeof token === 'string' || token.kind === 'literal')) {
        pending += typeof token === 'string' ? token : token.text
      } else {
        if (pending !== '') nodes.push(TextNode.literal(pending))
        pending = ''
        nodes.push(
          span ? this.nodeOf(at, span.opener, span.closer, span.after, depth + 1) : (token as TextNode),
        )
      }
      at = span?.after ?? at + 1
    }
    if (pending !== '') nodes.push(TextNode.literal(pending))
    return nodes
  }

  private nodeOf(at: number, opener: Opener, closer: number, after: number, depth: number): TextNode {
    const content = this.nodes(at + widthOf(opener), closer, depth)
    if (opener === '[') {
      const url = TextNode.group(this.nodes(closer + 2, after - 1, depth))
      const link = { color: 'blue', underlined: true }
      return TextNode.styled(
        content,
        ([value]) => ({ ...link, click: { action: 'open_url', value: plainOf(value) } }),
        [url],
      )
    }
    const feature = spans[opener]
    if (feature !== 'spoiler') return TextNode.styled(content, styles[feature])
    return TextNode.styled(
      [TextNode.direct(hiddenLabel)],
      ([secret]) => ({ ...faint, hover: { action: 'show_text', text: secret! } }),
      [TextNode.group(content)],
    )
  }

  private closes(closer: Closer, at: number): boolean {
    const [token, next] = [this.tokens[at], this.tokens[at + 1]]
    if (widthOf(closer) === 2) return token === closer[0] && next === token
    if (token !== closer) return false
    // This is what keeps snake_case_names upright.
    return closer !== '_' || typeof next !== 'object' || next.kind !== 'literal' || next.text.startsWith(' ')
  }

  /** The span that opens at a token, if it is ever closed. */
  private spanAt(at: number): { opener: Opener; closer: number; after: number } | undefined {
    const token = this.tokens[at]
    if (typeof token !== 'string') return undefined
    if (token === '[') {
      const closer = this.features.includes('url') ? this.found[']'][at + 1]! : -1
      const urlEnd = closer !== -1 && this.tokens[closer + 1] === '(' ? this.found[')'][closer + 2]! : -1
      return urlEnd === -1 ? undefined : { opener: token, closer, after: urlEnd + 1 }
    }
    const doubled = this.tokens[at + 1] === token ? token + token : token
    const opener = [doubled, token].find((marker): marker is keyof typeof spans =>
      this.features.includes(spans[marker as keyof typeof spans]),
    )
    const closer = opener ? this.found[opener][at + widthOf(opener)]! : -1
    return opener && closer !== -1 ? { opener, closer, after: closer + widthOf(opener) } : undefined
  }
}

const everyFeature: MarkdownFeature[] = [...Object.values(spans), 'url']

/** A Markdown-lite parser that knows only some features. */
export function markdownParser(features: readonly MarkdownFeature[] = everyFeature): NodeParser {
  return nodeParser((siblings) => {
    const tokens = tokenize(siblings)
    if (!tokens.some((token) => typeof token === 'string')) return siblings
    return new Markers(tokens, features).nodes(0, tokens.length, 0)
  })
}
