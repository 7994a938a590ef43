import type { Style } from '../component.js'
import { findCodes, styleAfter } from '../legacy/parse.js'
import { isUnstyled } from '../style.js'
import { TextNode } from './node.js'
import { nodeParser, type NodeParser } from './parser.js'

function isEscaped(input: string, at: number): boolean {
  let before = at
  while (input[before - 1] === '\\') before--
  return (at - before) % 2 === 1
}

/** `&` codes as a parser that merges with others. A code reaches to the end of the tag or marker around it. */
export const legacyParser: NodeParser = nodeParser((siblings) => {
  const output: TextNode[] = []
  let style: Style = {}
  let stretch: TextNode[] = []
  const endStretch = (): void => {
    if (isUnstyled(style)) for (const node of stretch) output.push(node)
    else if (stretch.length > 0) output.push(TextNode.styled(stretch, style))
    stretch = []
  }

  for (const node of siblings) {
    if (node.kind !== 'literal') {
      stretch.push(node)
      continue
    }
    let from = 0
    for (const { code, start, end } of findCodes(node.text, '&')) {
      if (isEscaped(node.text, start)) continue
      if (start > from) stretch.push(TextNode.literal(node.text.slice(from, start)))
      endStretch()
      style = styleAfter(style, code)
      from = end
    }
    if (from < node.text.length) stretch.push(TextNode.literal(node.text.slice(from)))
  }
  endStretch()
  return output
})
