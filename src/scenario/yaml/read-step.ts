import { z } from 'zod'
import { gameVersion } from '../../config/schema.js'
import { durationWithUnit, oneOrMore } from '../../support/checked.js'
import { checkedYaml } from '../../support/checked-yaml.js'
import { didYouMean } from '../../support/did-you-mean.js'
import type { Duration } from '../../support/duration.js'
import { follow, mistakeAt, type Place, type YamlNode } from '../../support/yaml-tree.js'
import type { Player } from '../types.js'
import { definedSteps } from './define-step.js'
import { text } from './values.js'
import type { StepDefinition } from './verb.js'

interface Timing {
  readonly within?: Duration
  readonly for?: Duration
  /** `action`, `start`, or the name of a mark. */
  readonly since?: string
}

export type Step = { readonly place: Place } & (
  | { readonly kind: 'join'; readonly players: readonly Player[] }
  | { readonly kind: 'console'; readonly commands: readonly string[] }
  | { readonly kind: 'restart' }
  | { readonly kind: 'mark'; readonly name: string }
  | {
      readonly kind: 'player'
      readonly names: readonly string[]
      readonly deeds: readonly { readonly verb: StepDefinition; readonly value: unknown }[]
      readonly timing: Timing
    }
)

export const timing = {
  within: durationWithUnit.optional(),
  for: durationWithUnit.optional(),
  since: text.optional(),
}

/** Made on use, since a user's steps are defined after this module loads. */
export const playerStep = (): z.ZodType =>
  z.strictObject({
    ...Object.fromEntries([...definedSteps].map(([name, { schema }]) => [name, schema.optional()])),
    ...timing,
  })

export const player = z.union([
  text,
  z.strictObject({
    name: text,
    permissions: z.array(z.string()).optional(),
    gameVersion: gameVersion.optional(),
    world: z.boolean().optional(),
  }),
])

export const serverSteps = {
  join: z
    .strictObject({ join: oneOrMore(player) })
    .transform(({ join }) => ({ kind: 'join' as const, players: join })),
  console: z
    .strictObject({ console: oneOrMore(text) })
    .transform((step) => ({ kind: 'console' as const, commands: step.console })),
  mark: z.strictObject({ mark: text }).transform(({ mark }) => ({ kind: 'mark' as const, name: mark })),
  restart: z.strictObject({ restart: z.literal(true) }).transform(() => ({ kind: 'restart' as const })),
}

export const nameOf = (joining: Player): string => (typeof joining === 'string' ? joining : joining.name)

const anyStep = z.record(z.string(), z.unknown(), 'A step looks like "- Alice: { send: hello }".')

/** Gives a function that checks one step after another, and remembers who has joined and what is marked. */
export function stepReader(players: readonly Player[], deeds: z.ZodType): (node: YamlNode) => Step {
  const joined = players.map(nameOf)
  const marks = ['action', 'start']
  return (node) => {
    const { place } = node
    const step = checkedYaml(node, anyStep)
    const schema = Object.entries(serverSteps).find(([key]) => key in step && !joined.includes(key))?.[1]
    if (!schema) return { ...readPlayerStep(node, step, { joined, marks, deeds }), place }
    const read = checkedYaml(node, schema, true)
    if (read.kind === 'join') joined.push(...read.players.map(nameOf))
    if (read.kind === 'mark') marks.push(read.name)
    return { ...read, place }
  }
}

interface Known {
  readonly joined: readonly string[]
  readonly marks: readonly string[]
  readonly deeds: z.ZodType
}

function readPlayerStep(
  node: YamlNode,
  step: Record<string, unknown>,
  { joined, marks, deeds }: Known,
): Omit<Extract<Step, { kind: 'player' }>, 'place'> {
  const fail = (at: readonly PropertyKey[], message: string): never => {
    throw mistakeAt(follow(node, at).place, message)
  }
  const requireJoined = (name: string, at: readonly PropertyKey[], others: readonly string[] = []): void => {
    if (joined.includes(name)) return
    fail(
      at,
      `"${name}" is not among the players. ${didYouMean(name, [...new Set(joined), ...others]) || 'List them under "players".'}`,
    )
  }

  const key =
    Object.keys(step).find((candidate) => !(candidate in timing)) ?? fail([], 'This step names no player.')
  const names = key.split(',').map((name) => name.trim())
  for (const name of names) requireJoined(name, [key], [...Object.keys(serverSteps), 'use'])
  const stray = Object.keys(step).find((other) => other !== key && definedSteps.has(other))
  if (stray) fail([stray], `Indent "${stray}" further than "${key}", so that it belongs to them.`)
  if (typeof step[key] === 'string')
    fail([key], `Say what ${key} does with that, as in "${key}: { send: … }".`)
  const { [key]: inner, ...beside } = checkedYaml(
    node,
    z.strictObject({ [key]: deeds, ...timing }),
    true,
  ) as Record<string, object>
  const all: Record<string, unknown> = { ...inner, ...beside }

  // In the file's order, which the schema's output does not keep.
  const listed = Object.keys(step[key] as object).flatMap((name) => {
    const verb = definedSteps.get(name)
    return verb ? [{ name, verb, value: all[name] }] : []
  })
  if (listed.length === 0) fail([key], `Say what ${key} does or sees, such as "send" or "sees".`)
  for (const { name, verb, value } of listed) {
    for (const other of verb.players?.(value) ?? [])
      if (other !== undefined) requireJoined(other, [key, name])
  }
  for (const unread of ['within', 'for'] as const) {
    if (all[unread] === undefined || listed.some(({ verb }) => verb.timing === unread)) continue
    fail(
      [unread],
      `"${unread}" has no effect here. "within" goes with waits such as "sees", and "for" with "never".`,
    )
  }
  const { since } = all as Timing
  if (since !== undefined && !listed.some(({ verb }) => verb.looksBack))
    fail(['since'], '"since" has no effect here. It goes with steps such as "sees", "never" and "receives".')
  if (since !== undefined && !marks.includes(since))
    fail(['since'], `No earlier step is "mark: ${since}". ${didYouMean(since, marks)}`)
  return {
    kind: 'player',
    names,
    deeds: listed,
    timing: { within: all.within, for: all.for, since } as Timing,
  }
}
