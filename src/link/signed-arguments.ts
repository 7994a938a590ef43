export interface CommandTree {
  readonly rootIndex: number
  readonly nodes: readonly {
    readonly children: readonly number[]
    readonly redirectNode?: number
    /** A literal has no parser. */
    readonly extraNodeData?: { readonly name: string; readonly parser?: string }
  }[]
}

/** The part of a command that an account must sign, such as the text of `/msg Bob hello there`. */
export function signedArgumentOf(
  tree: CommandTree,
  command: string,
): { name: string; text: string } | undefined {
  const words = command.split(' ')
  let node = tree.nodes[tree.rootIndex]
  for (const [index, word] of words.entries()) {
    const parent = node?.redirectNode === undefined ? node : tree.nodes[node.redirectNode]
    const children = parent?.children.map((child) => tree.nodes[child]) ?? []
    node =
      children.find((child) => !child?.extraNodeData?.parser && child?.extraNodeData?.name === word) ??
      children.find((child) => child?.extraNodeData?.parser)
    if (node?.extraNodeData?.parser === 'minecraft:message') {
      return { name: node.extraNodeData.name, text: words.slice(index).join(' ') }
    }
  }
  return undefined
}
