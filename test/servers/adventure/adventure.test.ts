import fc from 'fast-check'
import { json, legacy, miniMessage, nearestNamedColor, TextError } from 'onlooker/text'
import { beforeAll, expect, test } from 'vitest'
import { charactersOf } from '../../text/characters.js'
import * as generate from './generators.js'
import { adventure, type Ask } from './oracle.js'

const seed = Number(process.env.TEXT_SEED ?? 1)
const sample = (inputs: fc.Arbitrary<string>, numRuns: number) => fc.sample(inputs, { seed, numRuns })
const spelledOut = (jsonText: string) => JSON.stringify(charactersOf(JSON.parse(jsonText)))
const asIs = (output: string) => output

let ask: Ask
beforeAll(async () => {
  ask = await adventure()
})

function attempt(run: () => string): string | undefined {
  try {
    return run()
  } catch (error) {
    if (error instanceof TextError) return undefined
    throw error
  }
}

/** The inputs on which the two disagree, shortest first. Both refusing an input is agreement. */
function differences(
  question,
  inputs: string[],
  ours: (input: string) => string,
  view = spelledOut,
  dataVersion?,
) {
  const answers = ask(question, inputs, dataVersion)
  expect(answers.filter(({ error }) => !error).length).toBeGreaterThan(inputs.length / 10)
  const rows = inputs.map((input, index) => {
    const { output, error } = answers[index]
    const ourOutput = attempt(() => ours(input))
    const agrees =
      output === undefined || ourOutput === undefined
        ? output === ourOutput
        : view(output) === view(ourOutput)
    return { agrees, input, adventure: output ?? error, onlooker: ourOutput ?? 'refused' }
  })
  return rows
    .filter(({ agrees }) => !agrees)
    .sort((a, b) => a.input.length - b.input.length)
    .slice(0, 3)
}

const parsed = (options?) => (input: string) => json.stringify(miniMessage.parse(input, options))

/** Components of every kind, as JSON that Adventure wrote and can read again. */
function components(count: number): string[] {
  const outputs = (question: string, inputs: string[]) =>
    ask(question, inputs).flatMap(({ output }) => output ?? [])
  return outputs('json', outputs('minimessage', sample(generate.markup, count)))
}

test.each([
  { kind: 'markup', inputs: generate.markup, count: 6000 },
  { kind: 'damaged markup', inputs: generate.damagedMarkup, count: 4000 },
  { kind: 'punctuation', inputs: generate.punctuation, count: 10_000 },
])('MiniMessage: $count inputs of $kind give the same characters and styles', ({ inputs, count }) => {
  expect(differences('minimessage', sample(inputs, count), parsed())).toEqual([])
})

test('strict mode refuses the same inputs, and reads the rest alike', () => {
  expect(differences('strict', sample(generate.markup, 3000), parsed({ strict: true }))).toEqual([])
})

test('placeholders and custom tags resolve alike', () => {
  const inputs = sample(generate.markupWithCustomTags, 3000)
  expect(differences('custom', inputs, parsed({ tags: generate.customTags }))).toEqual([])
})

test('the same tags are stripped', () => {
  expect(differences('strip', sample(generate.damagedMarkup, 2000), miniMessage.stripTags, asIs)).toEqual([])
})

test('the same tags are escaped, but for the slash that Adventure drops from a self-closing one', () => {
  const withoutSlashes = (output: string) => output.replace(/\/+>/g, '>')
  expect(
    differences('escape', sample(generate.damagedMarkup, 2000), miniMessage.escapeTags, withoutSlashes),
  ).toEqual([])
})

test('legacy codes are read alike', () => {
  const ours = (input: string) => json.stringify(legacy.parse(input, { character: '&' }))
  expect(differences('legacy', sample(generate.legacyText, 5000), ours)).toEqual([])
})

test('the nearest named colour is the same', () => {
  expect(differences('nearest', sample(generate.hexColor, 20_000), nearestNamedColor, asIs)).toEqual([])
})

test('Adventure reads the MiniMessage that we write as the component that it came from', () => {
  const sources = new Map(
    components(2000).map((source) => [miniMessage.stringify(json.parse(source)), source]),
  )
  expect(differences('minimessage', [...sources.keys()], (markup) => sources.get(markup))).toEqual([])
})

test.each([
  { gameVersion: '1.16.5', dataVersion: 2586 },
  { gameVersion: '1.20.4', dataVersion: 3700 },
  { gameVersion: '1.21.4', dataVersion: 4189 },
  { gameVersion: '1.21.5', dataVersion: 4325 },
  { gameVersion: '1.21.10', dataVersion: 4556 },
])(
  'JSON for $gameVersion is written and read with the keys that Adventure uses',
  ({ gameVersion, dataVersion }) => {
    // Adventure sends these to any client, where we leave out what the version cannot show.
    const tooNew = [
      gameVersion !== '1.21.10' && /"sprite"|"player"/,
      gameVersion === '1.16.5' && /"fallback"/,
    ]
    // Before 1.21.6, Adventure 4.25 loses a page click or writes its number as a string.
    const mangled = gameVersion !== '1.21.10' && /change_page/
    const inputs = components(1000).filter(
      (source) => ![...tooNew, mangled].some((keys) => keys && keys.test(source)),
    )
    const ours = (source: string) => json.stringify(json.parse(source), { gameVersion })
    expect(differences('json-for-era', inputs, ours, spelledOut, dataVersion)).toEqual([])

    const theirs = ask('json-for-era', inputs, dataVersion).map(({ output }) => output)
    expect(
      differences('json', theirs, (source) => json.stringify(json.parse(source, { gameVersion }))),
    ).toEqual([])
  },
)

test('a wrong colour on one character is seen', () => {
  const offByOne = (input: string) => parsed()(input).replace('#AA55AA', '#AA55AB')
  expect(differences('minimessage', ['<gradient:red:blue>abc'], offByOne)).toHaveLength(1)
})
