import { liveBytes, settled } from '../meters.js'
import { animate, packetsPerFrame } from './display.js'

const stages = 10

/** A watching bot's live memory after each tenth of the updates, joins and quits. */
export default async function history(join, { updates, players }) {
  const bot = await join('Watcher')
  bot.bot.events.on('*', () => {})
  await settled(bot)
  await bot.run('/board 0 1')

  const frames = Math.ceil(updates / packetsPerFrame / stages)
  const visitors = players / stages
  const bytes = []
  for (let stage = 0; stage < stages; stage++) {
    await animate(bot, stage * frames, (stage + 1) * frames)
    await bot.run(`/churn ${stage * visitors} ${(stage + 1) * visitors}`)
    bytes.push(await liveBytes())
  }
  return { firstBytes: bytes[0], lastBytes: bytes.at(-1) }
}
