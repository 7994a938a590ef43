import { setTimeout as sleep } from 'node:timers/promises'
import { median, settled } from '../meters.js'

/** From the moment the packet that renames one of 80 rows is read to the moment the wait for that change resolves. */
export default async function verdict(join, { samples }) {
  let nick
  let arrivedAt
  const stamp = (bytes) => {
    if (bytes?.includes(nick)) arrivedAt = performance.now()
  }
  const bot = await join('Viewer', { asserts: true, onEntry: (entry) => nick && stamp(entry.bytes) })
  bot.wire.splitter?.prependListener('data', (bytes) => nick && stamp(bytes))
  await settled(bot)
  await bot.run('/board 0 1')

  const delays = []
  while (delays.length < samples) {
    nick = `Nick${delays.length}x`
    const wait = bot.waitForRename(nick)
    // Otherwise a poll would keep in step with the server's ticks.
    await sleep((delays.length * 17) % 50)
    await Promise.all([
      wait.then(() => delays.push(performance.now() - arrivedAt)),
      bot.send(`/rename ${nick}`),
    ])
  }
  return { medianMs: median(delays) }
}
