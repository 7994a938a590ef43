import { componentOf, text, type Component, type Content } from '../component.js'
import { TextNode } from '../nodes/node.js'
import type { QuickTextArguments } from './arguments.js'
import { isYes, type ParseArgument, type TagTable } from './tag.js'

function contentNode(
  values: readonly TextNode[],
  contentOf: (values: readonly Component[]) => Content,
): TextNode {
  return { kind: 'value', values, build: (resolved) => componentOf(contentOf(resolved)) }
}

function translation(
  key: string | undefined,
  fallback: string | undefined,
  args: QuickTextArguments,
  parse: ParseArgument,
): TextNode {
  if (key === undefined) return TextNode.literal('')
  const values = args.rest().map((value) => parse(value))
  return contentNode(values, (resolved) => ({
    kind: 'translatable',
    key,
    ...(fallback !== undefined && { fallback }),
    args: resolved,
  }))
}

export const contentTags: TagTable = {
  'lang translate': (args, parse) => translation(args.next('key'), args.keyed.get('fallback'), args, parse),
  'lang_fallback langf translatef translate_fallback': (args, parse) =>
    translation(args.next('key'), args.next('fallback'), args, parse),
  'keybind key': (args) => TextNode.direct(componentOf({ kind: 'keybind', key: args.next('value') ?? '' })),
  score: (args) =>
    TextNode.direct(
      componentOf({ kind: 'score', name: args.next('name') ?? '', objective: args.next('objective') ?? '' }),
    ),
  selector(args) {
    const pattern = args.next('pattern') ?? '@p'
    const separator = args.next('separator')
    return TextNode.direct(
      componentOf({
        kind: 'selector',
        pattern,
        ...(separator !== undefined && { separator: text(separator) }),
      }),
    )
  },
  nbt(args, parse) {
    const source = args.next('source')
    if (source !== 'block' && source !== 'entity' && source !== 'storage') return TextNode.literal('')
    const path = args.next('path') ?? ''
    const separator = args.next('separator')
    const interpret = isYes(args.next('interpret') ?? '') && { interpret: true }
    // The original takes the one argument for both the place and the path.
    return contentNode(separator === undefined ? [] : [parse(separator)], ([resolved]) => ({
      kind: 'nbt',
      source,
      target: path,
      path,
      ...(resolved && { separator: resolved }),
      ...interpret,
    }))
  },
}
