import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { meanings, refusals } from '../../src/events/dialects/dialect.js'
import { eventFields } from '../../src/events/fields.js'

const page = readFileSync(new URL('../../docs/events.md', import.meta.url), 'utf8')

test.each([
  ['event', Object.keys(eventFields)],
  ['refusal and meaning', [...refusals, ...meanings.filter((meaning) => !meaning.startsWith('moderation.'))]],
])('the manual names every %s', (_, words) => {
  expect(words.filter((word) => !page.includes(`\`${word}\``))).toEqual([])
})
