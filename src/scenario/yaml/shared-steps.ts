import { z } from 'zod'
import { checkedYaml } from '../../support/checked-yaml.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { entryOf, mistakeAt, type YamlNode } from '../../support/yaml-tree.js'
import { type Outline, variablesOf } from './outline.js'
import { text } from './values.js'

export const useStep = z.strictObject({ use: text, with: variablesOf(z.unknown()).optional() })

const deepestUse = 50

/** The steps of a list one by one, with shared steps and inner lists written out. */
export function writtenOut(node: YamlNode, outline: Outline, using: readonly string[] = []): YamlNode[] {
  if (node.kind === 'list') return node.items.flatMap((item) => writtenOut(item, outline, using))
  // Keys with values under "use" are the deeds of a player of that name.
  const use = entryOf(node, 'use')
  if (!use || use.node.kind === 'map') return [node]

  const { shared, variables } = outline
  const name = checkedYaml(node, useStep).use
  const steps = shared.get(name)
  if (!steps) {
    const hint = shared.size > 0 ? didYouMean(name, [...shared.keys()]) : 'Write them under "shared".'
    throw mistakeAt(use.place, `No shared steps are named "${name}". ${hint}`)
  }
  if (using.includes(name) || using.length === deepestUse)
    throw mistakeAt(
      use.place,
      `These shared steps use each other without end: ${[...using, name].join(' → ')}.`,
    )

  const given = entryOf(node, 'with')?.node
  const values = given?.kind === 'map' ? given.entries : []
  const scope = new Map([...outline.scope, ...values.map((entry) => [entry.key, entry.node] as const)])
  const result = writtenOut(variables.fill(steps, scope, node.place), { ...outline, scope }, [...using, name])
  // A mistyped name would leave the file's own variable in force.
  const unused = values.find((entry) => !variables.used.has(entry.node))
  if (unused) throw mistakeAt(unused.place, `The shared steps "${name}" have no $${unused.key}.`)
  return result
}
