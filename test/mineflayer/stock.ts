import { type BotOptions, createBot } from 'mineflayer'
import { onTestFinished, vi } from 'vitest'
import { log } from '../../src/support/log.js'

/** A bot as a mineflayer user makes it. It lasts as long as the test. */
export function stockBot(server: { address: string }, options: Partial<BotOptions> = {}) {
  const [host, port] = server.address.split(':')
  const bot = createBot({ host, port: Number(port), username: 'Alice', hideErrors: true, ...options })
  onTestFinished(() => void bot._client.socket?.destroy())
  return bot
}

export function warnings() {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.map(([text]) => text)
}
