import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readNbt } from '../../src/protocol/bytes/nbt.js'
import { Reader } from '../../src/protocol/bytes/reader.js'
import { componentOf } from '../../src/protocol/components/read.js'
import { readSimpleComponent } from '../../src/protocol/components/simple.js'
import { releaseOf } from '../../src/protocol/release.js'

interface Tagged {
  tag: number
  body: Buffer
}

const utf8 = (value) => Buffer.concat([Buffer.of(0, Buffer.byteLength(value)), Buffer.from(value)])
const string = (value): Tagged => ({ tag: 8, body: utf8(value) })
const byte = (value): Tagged => ({ tag: 1, body: Buffer.of(value) })
const compound = (fields): Tagged => ({
  tag: 10,
  body: Buffer.concat([
    ...fields.flatMap(([key, { tag, body }]) => [Buffer.of(tag), utf8(key), body]),
    Buffer.of(0),
  ]),
})
const list = (items): Tagged => ({
  tag: 9,
  body: Buffer.concat([
    Buffer.of(items[0]?.tag ?? 0, 0, 0, 0, items.length),
    ...items.map(({ body }) => body),
  ]),
})
const readerOf = ({ tag, body }: Tagged) => new Reader(Buffer.concat([Buffer.of(tag), body]))

const mostly = (usual, odd) => fc.oneof({ weight: 12, arbitrary: usual }, odd)
const words = fc
  .constantFrom('', 'Alice', '#ff0000', 'Дракон §c', 'a text of more than sixteen bytes')
  .map(string)
const oddColors = fc.constantFrom('#f00', '#ff00g0', '#ff00000', 'reset', 'Red', '')
const colors = mostly(fc.constantFrom('red', 'dark_aqua', '#84CC05', '#0a0b0c'), oddColors).map(string)
const bytes = fc.constantFrom(0, 1, 2).map(byte)
const field = (key, value) => fc.tuple(fc.constant(key), mostly(value, fc.oneof(bytes, words)))

const { node } = fc.letrec((tie) => {
  const children = fc
    .oneof(fc.array(tie('node'), { maxLength: 3 }), fc.array(words, { maxLength: 2 }))
    .map(list)
  const anyField = mostly(
    fc.oneof(
      field('color', colors),
      field('type', mostly(fc.constant('text'), fc.constant('keybind')).map(string)),
      field('bold', bytes),
      field('obfuscated', bytes),
      field('extra', children),
    ),
    fc.oneof(...['', 'text', 'texts', 'insertion', 'keybind'].map((key) => field(key, words))),
  )
  const first = mostly(field('text', words), field('', words))
  const fields = fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(anyField, { maxLength: 3 }))
  return { node: fc.tuple(first, fields).map(([head, rest]) => compound([head, ...rest])) }
})

test('what the simple reader takes, the general one reads alike and no client rejects', () => {
  const samples = fc.sample(mostly(node, words), { seed: 1, numRuns: 1500 }) as Tagged[]
  const taken = samples.filter((sample) => {
    const reader = readerOf(sample)
    const simple = readSimpleComponent(reader)
    if (!simple) return false
    expect(reader.remaining).toBe(0)
    for (const version of ['1.20.4', '26.2'])
      expect(simple).toStrictEqual(componentOf(readNbt(readerOf(sample), true), releaseOf(version)))
    return true
  })
  expect(taken.length).toBeGreaterThan(500)
  expect(taken.length).toBeLessThan(1400)
})

test('it takes a rank, a name and a wrapped string, as a server writes them', () => {
  const name = compound([
    ['type', string('text')],
    ['text', string('Alice')],
    ['color', string('#84CC05')],
    ['bold', byte(1)],
  ])
  const extra = list([name, compound([['', string('!')]])])
  const root = compound([
    ['text', string('[VIP] ')],
    ['extra', extra],
    ['color', string('gold')],
  ])
  const literal = (text, style, children = []) => ({ content: { kind: 'text', text }, style, children })
  expect(readSimpleComponent(readerOf(root))).toEqual(
    literal('[VIP] ', { color: 'gold' }, [
      literal('Alice', { color: '#84cc05', bold: true }),
      literal('!', {}),
    ]),
  )
})
