import { expect, onTestFinished, test, vi } from 'vitest'
import { startPracticeServer } from '../../src/practice/server.js'
import { createDecoder } from '../../src/protocol/decoder.js'
import { join, patiently } from './join.js'

test.each([
  { gameVersion: '1.8.8', world: false },
  { gameVersion: '1.21.11', world: false },
  { gameVersion: '1.21.11', world: true },
])('a round trip on $gameVersion, world $world, is answered after the chat before it', async (options) => {
  const server = await startPracticeServer()
  onTestFinished(() => server.close())
  const { link, trace, send } = await join(server, options)

  await send('hello')
  await link.perform({ kind: 'round-trip' })

  const story = () => {
    const decoder = createDecoder(options.gameVersion)
    return trace.flatMap((entry) => {
      if (entry.kind !== 'packet') return []
      return decoder.decode(entry).flatMap((update) => {
        if (update.kind === 'round-trip') return ['answer']
        return JSON.stringify(update).includes('hello') ? ['echo'] : []
      })
    })
  }
  await vi.waitFor(() => expect(story()).toEqual(['echo', 'answer']), patiently)
  expect(trace).toContainEqual(expect.objectContaining({ action: { kind: 'round-trip' } }))
})
