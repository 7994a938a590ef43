import { dirname, isAbsolute, join, resolve } from 'node:path'
import { z } from 'zod'
import { oneOrMore } from '../../support/checked.js'
import { checkedYaml } from '../../support/checked-yaml.js'
import { messageOf } from '../../support/errors.js'
import { readTextFile } from '../../support/text-file.js'
import { parseYaml, readYamlFile } from '../../support/yaml-file.js'
import {
  entryOf,
  follow,
  mistakeAt,
  type YamlEntry,
  type YamlNode,
  valueOf,
} from '../../support/yaml-tree.js'
import { text } from './values.js'
import { type Scope, variableName, Variables } from './variables.js'

const mostScenarios = 1000

export const variablesOf = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> =>
  z.record(z.string().regex(variableName), value, {
    error: ({ code }) =>
      code === 'invalid_key'
        ? 'The name of a variable is a letter, and then letters, digits and _.'
        : undefined,
  })

const vars = variablesOf(z.unknown())

/** The keys that shape one scenario, or all in a file. */
export const variableKeys = {
  vars: vars.optional(),
  matrix: z.union([variablesOf(z.array(z.unknown()).min(1)), z.array(vars).min(1)]).optional(),
}

/** The keys of a file that another one includes. */
export const libraryKeys = {
  version: z.literal(1, 'This file is for a newer Onlooker. Upgrade it.').optional(),
  include: oneOrMore(text).optional(),
  vars: variableKeys.vars,
  shared: z.record(z.string(), z.array(z.unknown()).min(1)).optional(),
}

/** One scenario of a file, with the file's keys, its variables and its row of the matrix filled in. */
export interface Outline {
  readonly tree: YamlNode
  /** The values of its row that its name does not show. */
  readonly row: string
  readonly scope: Scope
  readonly shared: ReadonlyMap<string, YamlNode>
  readonly variables: Variables
}

const entriesOf = (node: YamlNode | undefined): readonly YamlEntry[] =>
  node?.kind === 'map' ? node.entries : []
const under = (node: YamlNode, key: string): readonly YamlEntry[] => entriesOf(entryOf(node, key)?.node)
const byKey = (entries: readonly YamlEntry[]): Map<string, YamlNode> =>
  new Map(entries.map(({ key, node }) => [key, node]))
const itemsOf = (node: YamlNode | undefined): readonly YamlNode[] =>
  node?.kind === 'list' ? node.items : node ? [node] : []

/** `ownKeys` are those that a scenario has besides the ones above. */
export function readOutlines(path: string, ownKeys: readonly string[]): Outline[] {
  const file = readYamlFile(path, { literal: true }).tree
  const own = Object.fromEntries(ownKeys.map((key) => [key, z.unknown().optional()]))
  const scenarios = z
    .array(z.strictObject({ ...own, ...variableKeys }))
    .min(1)
    .optional()
  const fileKeys = { ...libraryKeys, ...variableKeys, scenarios }
  checkedYaml(file, z.strictObject({ ...own, ...fileKeys }))
  const libraries = withIncluded(file, new Set([resolve(path)]))
  const shared = byKey(libraries.flatMap((library) => under(library, 'shared')))
  const variables = new Variables()
  // In a file with none of these keys, a $ is plain text.
  const hasVariables = ['include', 'vars', 'matrix', 'shared', 'scenarios'].some((key) => entryOf(file, key))

  const listed = entryOf(file, 'scenarios')
  const misplaced = listed && (entryOf(file, 'name') ?? entryOf(file, 'steps'))
  if (misplaced)
    throw mistakeAt(misplaced.place, `With "scenarios", "${misplaced.key}" belongs in each of them.`)
  const common = entriesOf(file).filter(({ key }) => !Object.hasOwn(fileKeys, key))

  return (listed ? itemsOf(listed.node) : [file]).flatMap((scenario) => {
    const added = listed ? entriesOf(scenario).filter(({ key }) => !Object.hasOwn(variableKeys, key)) : []
    const entries = [...common.filter(({ key }) => !added.some((entry) => entry.key === key)), ...added]
    const written: YamlNode = { kind: 'map', place: scenario.place, entries }
    const declared = byKey([...libraries, scenario].flatMap((node) => under(node, 'vars')))

    return rowsOf((entryOf(scenario, 'matrix') ?? entryOf(file, 'matrix'))?.node).map((row) => {
      const scope = byKey(row)
      for (const [name, node] of declared) if (!scope.has(name)) scope.set(name, variables.fill(node, scope))
      variables.used.clear()
      if (hasVariables && entryOf(written, 'name')) variables.fill(follow(written, ['name']).node, scope)
      const unnamed = row.filter(({ node }) => !variables.used.has(node))
      const shown = unnamed.map(
        ({ key, node }) => `${key}: ${node.kind === 'scalar' ? node.text : JSON.stringify(valueOf(node))}`,
      )
      const tree = hasVariables ? variables.fill(written, scope) : written
      return { tree, row: shown.join(', '), scope, shared, variables }
    })
  })
}

/** The file and all that it includes, each once, and each after those that it builds on. */
function withIncluded(file: YamlNode, seen: Set<string>): YamlNode[] {
  const included = itemsOf(entryOf(file, 'include')?.node).flatMap((item) => {
    const name = item.kind === 'scalar' ? item.text : ''
    const path = isAbsolute(name) ? name : join(dirname(file.place.file), name)
    if (seen.has(resolve(path))) return []
    seen.add(resolve(path))
    let source: string
    try {
      source = readTextFile(path)
    } catch (error) {
      throw mistakeAt(item.place, messageOf(error))
    }
    const { tree } = parseYaml(source, path, { literal: true })
    checkedYaml(tree, z.strictObject(libraryKeys))
    return withIncluded(tree, seen)
  })
  return [...included, file]
}

/** A list of rows as it is, or else every combination of the lists. */
function rowsOf(matrix: YamlNode | undefined): (readonly YamlEntry[])[] {
  if (!matrix) return [[]]
  const axes = entriesOf(matrix).map((axis) => itemsOf(axis.node).map((node) => ({ ...axis, node })))
  const size =
    matrix.kind === 'list' ? matrix.items.length : axes.reduce((product, { length }) => product * length, 1)
  if (size > mostScenarios)
    throw mistakeAt(matrix.place, `This matrix has ${size} rows, and the limit is ${mostScenarios}.`)
  if (matrix.kind === 'list') return matrix.items.map(entriesOf)
  return axes.reduce<YamlEntry[][]>(
    (rows, axis) => rows.flatMap((row) => axis.map((entry) => [...row, entry])),
    [[]],
  )
}
