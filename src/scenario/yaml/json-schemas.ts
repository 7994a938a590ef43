import { z } from 'zod'
import { configSchema } from '../../config/schema.js'
import { definedSteps } from './define-step.js'
import { libraryKeys, variableKeys } from './outline.js'
import { scenarioSchema } from './read.js'
import { playerStep, serverSteps, timing } from './read-step.js'
import { useStep } from './shared-steps.js'
import { wholeReference } from './variables.js'

type Json = z.core.JSONSchema.BaseSchema

/** JSON Schemas for editors, by file name. They come from the readers' own schemas, so they know every step and key. */
export function jsonSchemas(): Record<string, Json> {
  return {
    'scenario.json': { title: 'Onlooker scenario', ...scenarioFileSchema() },
    'config.json': {
      title: 'Onlooker config',
      ...toJson(configSchema.nullable()),
    },
  }
}

const ref = (name: string): Json => ({ $ref: `#/definitions/${name}` })

function scenarioFileSchema(): Json {
  const parts = z.object({
    scenario: scenarioSchema.extend(variableKeys),
    library: z.object(libraryKeys),
    deeds: playerStep(),
    timing: z.object(timing),
    other: z.union([...Object.values(serverSteps), useStep]),
  })
  const { $schema, properties, definitions } = toJson(parts)
  const { scenario, library, deeds, other, timing: beside } = properties as Record<string, Json>
  const steps: Json = { type: 'array', minItems: 1, items: ref('step') }
  const own = { ...scenario?.properties, steps, cleanUp: { ...steps, minItems: 0 } }
  const keywords = [...Object.keys(serverSteps), ...Object.keys(useStep.shape)]
  const requiring = (keys: readonly string[]): Json => ({ anyOf: keys.map((key) => ({ required: [key] })) })
  const byPlayer: Json = {
    type: 'object',
    properties: beside?.properties,
    additionalProperties: { allOf: [deeds!, requiring([...definedSteps.keys()])] },
    propertyNames: { not: { enum: keywords } },
    not: { propertyNames: { enum: Object.keys(timing) } },
  }
  const body = allowingVariables({
    type: 'object',
    properties: {
      ...own,
      ...library?.properties,
      shared: { type: 'object', additionalProperties: steps },
      scenarios: {
        type: 'array',
        minItems: 1,
        items: { type: 'object', properties: own, required: ['name', 'steps'], additionalProperties: false },
      },
    },
    additionalProperties: false,
    anyOf: [
      { required: ['name', 'steps'], not: requiring(['scenarios']) },
      { required: ['scenarios'], not: requiring(['name', 'steps']) },
      // A file that is only there to be included.
      { minProperties: 1, propertyNames: { enum: Object.keys(libraryKeys) } },
    ],
    definitions: { ...(definitions as object), step: { anyOf: [byPlayer, other, steps] } },
  }) as Json
  const variable = { type: 'string', pattern: wholeReference.source }
  return { $schema, ...body, definitions: { ...(body.definitions as object), variable } }
}

/** Lets `$name` stand for any value. */
function allowingVariables(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(allowingVariables)
  if (typeof json !== 'object' || json === null) return json
  const orVariable = (inner: unknown): unknown =>
    Array.isArray(inner)
      ? inner.map(orVariable)
      : typeof inner === 'object'
        ? { anyOf: [allowingVariables(inner), ref('variable')] }
        : inner
  const mapped = (map: object, change: (inner: unknown, key: string) => unknown): object =>
    Object.fromEntries(Object.entries(map).map(([key, inner]) => [key, change(inner, key)]))
  return mapped(json, (inner, key) => {
    if (key === 'properties') return mapped(inner as object, orVariable)
    return key === 'items' || key === 'additionalProperties' ? orVariable(inner) : allowingVariables(inner)
  })
}

function toJson(schema: z.ZodType): Json {
  return z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    reused: 'ref',
    override(context) {
      // Zod's own names for formats stop a strict validator, and a pattern says the same.
      if (context.jsonSchema.pattern) delete context.jsonSchema.format
      addShortForms(context)
    },
  })
}

/** Zod describes only the long form behind a `preprocess`. The short ones are found by trying. */
function addShortForms({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: Json }): void {
  const { def } = zodSchema._zod
  if (def.type !== 'pipe' || !(def.in instanceof z.ZodTransform)) return
  const expand = def.in
  const shape: z.core.$ZodShape = def.out instanceof z.ZodObject ? def.out.shape : {}
  const shortForms: Json[] = []
  const [key] = Object.keys(shape).filter(
    (name) => (expand.parse('text') as Record<string, unknown>)[name] === 'text',
  )
  if (key) {
    const inner = z.toJSONSchema(shape[key]!, {
      target: 'draft-7',
      io: 'input',
      unrepresentable: 'any',
    })
    delete inner.$schema
    shortForms.push(inner)
  } else if (z.safeParse(zodSchema, true).success) shortForms.push({ const: true })
  if (shortForms.length === 0) return
  const long = { ...jsonSchema }
  for (const name of Object.keys(jsonSchema)) delete jsonSchema[name]
  jsonSchema.anyOf = [long, ...shortForms]
}
