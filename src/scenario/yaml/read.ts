import { z } from 'zod'
import { durationWithUnit, oneOrMore } from '../../support/checked.js'
import { checkedYaml } from '../../support/checked-yaml.js'
import { entryOf, follow, mistakeAt, type YamlNode } from '../../support/yaml-tree.js'
import { scenarioOptions } from '../options.js'
import type { Player, ScenarioOptions } from '../types.js'
import { libraryKeys, type Outline, readOutlines } from './outline.js'
import { nameOf, player, playerStep, type Step, stepReader } from './read-step.js'
import { renamed } from './rename.js'
import { writtenOut } from './shared-steps.js'
import { text } from './values.js'

export interface Steps {
  /** The first joins the `players`. */
  readonly steps: readonly Step[]
  readonly cleanUp: readonly Step[]
}

export interface YamlScenario extends Steps {
  readonly name: string
  readonly options: ScenarioOptions
  /** It is skipped unless one of these dialects is in use. */
  readonly dialects?: readonly string[]
  /** Its steps with each player's name, and each word under `freshNames`, replaced. */
  readonly withNames: (fresh: (name: string) => string) => Steps
}

/** One scenario, once its variables are filled in. Each step is checked on its own. */
export const scenarioSchema = scenarioOptions.extend({
  version: libraryKeys.version,
  name: text,
  players: z.array(player).optional(),
  steps: z.array(z.unknown()).min(1),
  cleanUp: z.array(z.unknown()).optional(),
  timeout: durationWithUnit.optional(),
  dialects: oneOrMore(z.string()).optional(),
  freshNames: z.union([z.boolean(), z.array(text)]).optional(),
})

/** Reads and checks a whole scenario file, so that a mistake on its last line is found before any bot joins. */
export function readYamlScenarios(path: string): YamlScenario[] {
  const deeds = playerStep()
  const names = new Set<string>()
  return readOutlines(path, Object.keys(scenarioSchema.shape)).map((outline) => {
    const scenario = readScenario(outline, deeds)
    if (names.has(scenario.name))
      throw mistakeAt(
        follow(outline.tree, ['name']).place,
        `Two scenarios are named "${scenario.name}". Rename one.`,
      )
    names.add(scenario.name)
    return scenario
  })
}

export const playersIn = (steps: readonly Step[]): Player[] =>
  steps.flatMap((step) => (step.kind === 'join' ? step.players : []))

function readScenario(outline: Outline, deeds: z.ZodType): YamlScenario {
  const { tree, row } = outline
  const read = checkedYaml(tree, scenarioSchema, true)
  const {
    players = [],
    freshNames,
    timeout,
    retries,
    allow,
    mayDisconnect,
    versions,
    practice,
    concurrent,
  } = read
  const nodesOf = (key: string): YamlNode[] => {
    const list = entryOf(tree, key)?.node
    return list ? writtenOut(list, outline) : []
  }
  const [stepNodes, cleanUpNodes] = [nodesOf('steps'), nodesOf('cleanUp')]

  const stepsWith = (names: ReadonlyMap<string, string>): Steps => {
    const first = players.map((one) => {
      const name = names.get(nameOf(one)) ?? nameOf(one)
      return typeof one === 'string' ? name : { ...one, name }
    })
    const readAll = (nodes: readonly YamlNode[], joined: readonly Player[]): Step[] =>
      nodes.map((node) => renamed(node, names)).map(stepReader(joined, deeds))
    const steps: Step[] = [
      { kind: 'join', players: first, place: follow(tree, ['players']).place },
      ...readAll(stepNodes, first),
    ]
    return { steps, cleanUp: readAll(cleanUpNodes, playersIn(steps)) }
  }
  const asWritten = stepsWith(new Map())
  const words = [
    ...playersIn([...asWritten.steps, ...asWritten.cleanUp]).map(nameOf),
    ...(Array.isArray(freshNames) ? freshNames : []),
  ]
  return {
    ...asWritten,
    name: row ? `${read.name} (${row})` : read.name,
    dialects: read.dialects,
    options: {
      ...{ timeout, retries, allow, mayDisconnect, versions, practice, concurrent },
      freshNames: freshNames === undefined ? concurrent : freshNames !== false,
    },
    withNames: (fresh) => stepsWith(new Map(words.map((word) => [word, fresh(word)]))),
  }
}
