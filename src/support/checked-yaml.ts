import { z } from 'zod'
import { attempt } from './schema-wording.js'
import { readYamlFile, type YamlFile } from './yaml-file.js'
import { follow, mistakeAt, scalarsIn, valueOf, type YamlNode, type YamlScalar } from './yaml-tree.js'

/** Whether YAML's reading loses the spelling, as with `True`, `0x10` and `1.20`. */
const isRespelled = ({ value, text }: YamlScalar): boolean =>
  (typeof value === 'number' || typeof value === 'boolean') && String(value) !== text

/** Each second reading costs a check of the whole value. */
const mostRereadings = 100

/**
 * Checks YAML against a schema. `True` and `1.20` can each be read in two ways, and the schema decides: they stay
 * as typed where it takes text. With `allMayBeText`, so do `null` and `12` where it takes nothing else.
 */
export function checkedYaml<Schema extends z.ZodType>(
  tree: YamlNode,
  schema: Schema,
  allMayBeText = false,
): z.output<Schema> {
  const respelled = scalarsIn(tree).filter(isRespelled)
  const readings = new Map<YamlScalar, unknown>()
  for (const scalar of respelled) if (typeof scalar.value === 'number') readings.set(scalar, scalar.text)
  const read = (scalar: YamlScalar): unknown => (readings.has(scalar) ? readings.get(scalar) : scalar.value)
  const check = (): ReturnType<typeof attempt<Schema>> => attempt(valueOf(tree, read), schema)
  const swap = (scalar: YamlScalar): unknown => readings.delete(scalar) || readings.set(scalar, scalar.text)

  let result = check()
  const reread = new Set<YamlScalar>()
  while (result.fault) {
    const { node, place } = follow(tree, result.fault.path)
    const scalar = scalarsIn(node).find(
      (one) =>
        !reread.has(one) && (isRespelled(one) || (allMayBeText && one.text !== '' && one.text !== one.value)),
    )
    const { message } = result.fault
    // A value that is written elsewhere is the one to mend.
    const isElsewhere = node.place.usedAt !== place.usedAt && !message.startsWith('Unknown key')
    if (!scalar || reread.size === mostRereadings) throw mistakeAt(isElsewhere ? node.place : place, message)
    reread.add(scalar)
    swap(scalar)
    const next = check()
    if (next.fault && [node, scalar].includes(follow(tree, next.fault.path).node)) swap(scalar)
    else result = next
  }

  let { data } = result
  let decided = 0
  const spellOut = (booleans: readonly YamlScalar[]): void => {
    const [first] = booleans
    if (!first) return
    // A schema that takes anything at all, even a function, does not ask for text.
    for (const scalar of booleans) readings.set(scalar, () => {})
    const takesAnything = !check().fault
    for (const scalar of booleans) readings.delete(scalar)
    if (takesAnything) return
    const half = Math.floor(booleans.length / 2)
    if (half > 0) return [booleans.slice(0, half), booleans.slice(half)].forEach(spellOut)
    if (++decided > mostRereadings)
      throw mistakeAt(first.place, 'Write true and false in small letters, or in quotes if they are text.')
    swap(first)
    const asText = check()
    if (asText.fault) swap(first)
    else data = asText.data
  }
  spellOut(respelled.filter((scalar) => typeof read(scalar) === 'boolean'))
  return data
}

export function readChecked<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): { value: z.output<Schema>; file: YamlFile } {
  const file = readYamlFile(path, { literal: true })
  return { value: checkedYaml(file.tree, schema), file }
}
