import { expect, onTestFinished, test } from 'vitest'
import { startPracticeServer } from '../../src/index.js'
import { main } from '../cli/project.js'
import { jsonKeysOf } from '../released/json-outputs.js'
import { missingFrom } from '../released/list.js'

test("every key in the JSON of release 0.1.0's commands is still printed", async () => {
  const server = await startPracticeServer({ gameVersion: '1.12.2' })
  onTestFinished(() => server.close())

  expect(missingFrom('json', await jsonKeysOf(main, server.address))).toEqual([])
})
