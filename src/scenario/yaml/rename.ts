import { escapeRegex } from '../../support/escape-regex.js'
import type { YamlNode } from '../../support/yaml-tree.js'

/** Their values name files. */
const pathKeys = new Set(['stored', 'folder', 'matchesTabConfig', 'matchesServerList'])

/** What can stand right before a name and is no part of it: a colour code, or an escape in a regex. */
const markup = String.raw`[&§][\da-fk-orA-FK-OR]|#[\da-fA-F]{6}|\\[a-zA-Z]`

/** A step in which each of these names is replaced wherever it stands whole. */
export function renamed(step: YamlNode, names: ReadonlyMap<string, string>): YamlNode {
  if (names.size === 0) return step
  const choices = [...names.keys()].map(escapeRegex).join('|')
  const pattern = new RegExp(`(?:(?<!\\w)|(?<=${markup}))(?:${choices})(?!\\w)`, 'g')
  const replace = (text: string): string => text.replace(pattern, (name) => names.get(name) ?? name)

  const visit = (node: YamlNode): YamlNode => {
    if (node.kind === 'list') return { ...node, items: node.items.map(visit) }
    if (node.kind === 'map') {
      const entries = node.entries.map((entry) => ({
        ...entry,
        // Only a step's own keys are players.
        key: node === step ? replace(entry.key) : entry.key,
        node: pathKeys.has(entry.key) && entry.node.kind === 'scalar' ? entry.node : visit(entry.node),
      }))
      return { ...node, entries }
    }
    const text = replace(node.text)
    return text === node.text ? node : { ...node, text, value: text }
  }
  return visit(step)
}
