import type { TextNode } from '../nodes/node.js'
import type { QuickTextArguments } from './arguments.js'

/** Parses an argument as QuickText. */
export type ParseArgument = (input: string) => TextNode

/** A QuickText tag. It either wraps the nodes up to its closer, or stands alone as one node. */
export type QuickTextTag = (
  args: QuickTextArguments,
  parse: ParseArgument,
) => TextNode | ((children: readonly TextNode[]) => TextNode)

/** Tags by their names, which are separated by spaces. */
export type TagTable = Readonly<Record<string, QuickTextTag>>

export function isYes(value: string): boolean {
  return /^(?:true|tru|yes|y|1|on|enable|enabled)$/i.test(value)
}
