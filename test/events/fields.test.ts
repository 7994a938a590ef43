import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { meanings, refusals } from '../../src/events/dialects/dialect.js'
import { eventFields } from '../../src/events/fields.js'

const page = (name: string) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8')

test.each([
  ['events.md', Object.keys(eventFields)],
  ['dialects.md', [...refusals, ...meanings.filter((meaning) => !meaning.startsWith('moderation.'))]],
])('%s names all that it is about', (name, words) => {
  expect(words.filter((word) => !page(name).includes(`\`${word}\``))).toEqual([])
})
