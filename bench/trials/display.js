import { cpuMs, settled } from '../meters.js'

/** The slots, the sidebar's lines, and the header with its footer. */
export const packetsPerFrame = 80 + 15 + 1
const framesPerBatch = 100

/** In batches, since the server queues a whole batch in one tick. */
export async function animate(bot, from, to) {
  for (let frame = from; frame < to; frame += framesPerBatch) {
    await bot.run(`/animate ${frame} ${Math.min(to, frame + framesPerBatch)}`)
  }
}

export default async function display(join, { frames }) {
  const bot = await join('Viewer', { asserts: true })
  await settled(bot)
  await bot.run('/board 0 1')
  const wait = bot.waitForRow('Finished')
  await animate(bot, 0, framesPerBatch)

  const start = cpuMs()
  await animate(bot, framesPerBatch, framesPerBatch + frames)
  const spentMs = cpuMs() - start
  await Promise.all([wait, bot.send('/rename Finished')])
  return { perSecond: (frames * packetsPerFrame * 1000) / spentMs }
}
