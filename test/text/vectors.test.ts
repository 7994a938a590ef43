import { readFileSync } from 'node:fs'
import { generateOutput, json, legacy, miniMessage, nearestNamedColor, TextError } from 'onlooker/text'
import { expect, test } from 'vitest'
import { charactersOf } from './characters.js'

// The inputs are model-written. The outputs come from Adventure 4.25.0, and for gradient.jsonl from a
// transcription of RGBirdflop's source.
function rowsOf(name: string) {
  const lines = readFileSync(new URL(`vectors/${name}.jsonl`, import.meta.url), 'utf8').trim()
  return lines.split('\n').map((line) => JSON.parse(line))
}

const miniMessageRows = rowsOf('minimessage')
const parsers = { minimessage: miniMessage, legacy }

test.each([...miniMessageRows.filter(({ strict }) => !strict), ...rowsOf('legacy')])(
  '$format $input',
  (row) => {
    const written = json.stringify(parsers[row.format].parse(row.input))

    expect(charactersOf(JSON.parse(written))).toEqual(charactersOf(row.json))
    expect(json.toValue(json.fromValue(row.json))).toEqual(row.json)
  },
)

test.each(miniMessageRows.filter(({ strict }) => strict))('strict $input', ({ input, error }) => {
  const parse = () => miniMessage.parse(input, { strict: true })

  if (error) expect(parse).toThrow(TextError)
  else expect(parse).not.toThrow()
})

test.each(rowsOf('nearest-color'))('$hex is nearest to $nearest', ({ hex, nearest }) => {
  expect(nearestNamedColor(hex)).toBe(nearest)
})

test.each(rowsOf('gradient'))(
  'gradient %#: $options.text as $options.format.color',
  ({ options, output }) => {
    expect(generateOutput(options)).toBe(output)
  },
)
