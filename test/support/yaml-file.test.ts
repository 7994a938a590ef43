import { expect, test } from 'vitest'
import { z } from 'zod'
import { checkedYaml } from '../../src/support/checked-yaml.js'
import { parseYaml } from '../../src/support/yaml-file.js'

const tree = (source) => parseYaml(source, 'a.yaml', { literal: true }).tree
const loose = z.union([z.string(), z.number(), z.boolean()]).transform(String)

test.each([
  'True',
  'FALSE',
  '0x10',
  '0o17',
  '1.20',
  '007',
  '1e3',
  '+5',
  '.inf',
  '.NaN',
  '-0',
  '12345678901234567890',
])('%s stays as typed where text is meant', (typed) => {
  const schema = z.object({ a: z.string(), b: loose, keys: z.record(z.string(), z.int()) })
  const read = checkedYaml(tree(`a: ${typed}\nb: ${typed}\nkeys: { ${typed}: 1 }`), schema)

  expect(read).toEqual({ a: typed, b: typed, keys: { [typed]: 1 } })
})

test('the same spellings are numbers and booleans where those are meant', () => {
  const schema = z.object({
    on: z.boolean(),
    text: loose,
    free: z.unknown(),
    share: z.number(),
    slot: z.int(),
  })
  const read = checkedYaml(tree('on: &t True\ntext: *t\nfree: False\nshare: 0.50\nslot: 0x10'), schema)

  expect(read).toEqual({ on: true, text: 'True', free: false, share: 0.5, slot: 16 })
})

test('null is text only on request, and only where it cannot be null', () => {
  const schema = z.object({ a: loose, b: loose.nullable() })

  expect(checkedYaml(tree('a: Null\nb: null'), schema, true)).toEqual({ a: 'Null', b: null })
  expect(() => checkedYaml(tree('a: Null\nb: null'), schema)).toThrow('a.yaml:1: "a" needs a value.')
})

test('own keys beat merged ones, and an alias keeps the anchor that was above it', () => {
  const { value } = parseYaml('a: &x { k: 1, m: 1 }\nb: &y { m: 2, <<: *x }\nc: &x 3\nd: *y\ne: *x', 'a.yaml')

  expect(value).toMatchObject({ b: { k: 1, m: 2 }, d: { k: 1, m: 2 }, e: 3 })
})

const laughs = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]`)

test.each([
  ['a circular list', 'a: 1\nb: &b [1, *b]', 'a.yaml:2: This alias is circular'],
  ['a circular merge', 'a: &a\n  b:\n    <<: *a', 'a.yaml:3: This alias is circular'],
  ['an alias with no anchor', 'a: 1\nb: *bold*', 'a.yaml:2: No anchor above has this name.'],
  ['a merge of text', 'a:\n  <<: b', 'a.yaml:2: "<<" needs an alias'],
  ['aliases that multiply', ['k0: &k0 [1]', ...laughs].join('\n'), 'a.yaml:7: Written out in full'],
  ['deep nesting', `${'['.repeat(200)}${']'.repeat(200)}`, 'a.yaml:1: This is nested over 100 levels'],
  ['a 4 MB list', '- a\n'.repeat(1e6), 'Cannot read a.yaml: it is over the limit of 400,000'],
])('%s is refused', (_, source, message) => {
  expect(() => tree(source)).toThrow(message)
})
