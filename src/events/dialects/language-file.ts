import { extname } from 'node:path'
import { parseLines } from 'dot-properties'
import { UsageError } from '../../support/errors.js'
import { readJarEntry } from '../../support/jar.js'
import { decodeText, readTextFile } from '../../support/text-file.js'
import { parseYaml } from '../../support/yaml-file.js'

const deepestNesting = 16

/**
 * A plugin's messages by key. Nested keys are joined with dots, and a list's items with line breaks. The path
 * can lead into a jar, as `plugin.jar!/messages.yml`; a jar alone stands for its `jarEntry`.
 */
export function readLanguageFile(path: string, encoding?: string, jarEntry?: string): Map<string, string> {
  const [, jar, named] = /^(.*?\.jar)(?:![\\/]?(.*))?$/is.exec(path) ?? []
  if (jar === undefined) return messagesIn(path, () => readTextFile(path, { encoding }))
  const entry = named?.replaceAll('\\', '/') || jarEntry
  const bytes = readJarEntry(jar, entry, /(messages?|lang|locale|config).*\.(properties|lang|ya?ml|json)$/i)
  const name = `${jar}!/${entry}`
  return messagesIn(name, () => decodeText(bytes, name, { encoding }))
}

function messagesIn(name: string, read: () => string): Map<string, string> {
  const extension = extname(name).toLowerCase()
  if (extension === '.properties' || extension === '.lang')
    return new Map(parseLines(read()).filter((line): line is [string, string] => Array.isArray(line)))
  if (!['.yml', '.yaml', '.json'].includes(extension)) {
    throw new UsageError(
      `${name}: a messages file must end in .yml, .yaml, .json or .properties, or be a jar.`,
    )
  }
  // Bukkit lets a later key replace an earlier one.
  const { value } = parseYaml(read(), name, { uniqueKeys: false })
  if (!isTable(value)) throw new UsageError(`${name}:1: expected keys with messages, such as "prefix: ...".`)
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
