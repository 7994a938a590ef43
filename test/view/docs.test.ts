import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fixes } from '../../src/protocol/rejections.js'
import { stateRuleIds } from '../../src/view/index.js'

test('the manual lists every problem id, and no other', () => {
  const page = readFileSync(new URL('../../docs/display.md', import.meta.url), 'utf8')

  const listed = [...page.matchAll(/^\| `([a-z]+(?:-[a-z]+)+)`/gm)].map(([, id]) => id)

  expect(listed.sort()).toEqual([...stateRuleIds, ...Object.keys(fixes)].sort())
})
