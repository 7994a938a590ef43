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

const framesPerLoop = 20

/** With `loops`, the frames come round again, as those of a config's animation do. */
async function play(bot, from, to, loops) {
  if (!loops) return animate(bot, from, to)
  for (let frame = from; frame < to; frame += framesPerLoop) await animate(bot, 0, framesPerLoop)
}

export default async function display(join, { frames, loops }) {
  const bot = await join('Viewer', { asserts: true })
  await settled(bot)
  await bot.run('/board 0 1')
  const wait = bot.waitForRow('Finished')
  await play(bot, 0, framesPerBatch, loops)

  const start = cpuMs()
  await play(bot, framesPerBatch, framesPerBatch + frames, loops)
  const spentMs = cpuMs() - start
  await Promise.all([wait, bot.send('/rename Finished')])
  return { perSecond: (frames * packetsPerFrame * 1000) / spentMs }
}
