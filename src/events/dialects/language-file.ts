import { extname } from 'node:path'
import { parseLines } from 'dot-properties'
import { UsageError } from '../../support/errors.js'
import { readTextFile } from '../../support/text-file.js'
import { readYamlFile } from '../../support/yaml-file.js'

const deepestNesting = 16

/** A plugin's messages by key. Nested keys are joined with dots, and a list's items with line breaks. */
export function readLanguageFile(path: string, encoding?: string): Map<string, string> {
  const extension = extname(path).toLowerCase()
  if (extension === '.properties' || extension === '.lang') {
    const lines = parseLines(readTextFile(path, { encoding }))
    return new Map(lines.filter((line): line is [string, string] => Array.isArray(line)))
  }
  if (!['.yml', '.yaml', '.json'].includes(extension)) {
    throw new UsageError(`${path}: a messages file must end in .yml, .yaml, .json or .properties.`)
  }
  // Bukkit lets a later key replace an earlier one.
  const { value } = readYamlFile(path, { encoding, uniqueKeys: false })
  if (!isTable(value)) throw new UsageError(`${path}:1: expected keys with messages, such as "prefix: ...".`)
  return new Map(entriesOf(value, '', 0))
}

const isTable = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function entriesOf(table: object, parent: string, depth: number): [string, string][] {
  return Object.entries(table).flatMap(([name, value]: [string, unknown]): [string, string][] => {
    const key = parent + name
    if (isTable(value)) return depth < deepestNesting ? entriesOf(value, `${key}.`, depth + 1) : []
    const lines = [value].flat().map((line) => (typeof line === 'object' ? '' : `${line as string}`))
    return [[key, lines.join('\n')]]
  })
}
