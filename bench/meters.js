import { setTimeout as sleep } from 'node:timers/promises'

let spentCollectingMs = 0

/** User and system time of this process since it started, without the collections that `liveBytes` forces. */
export function cpuMs() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000 - spentCollectingMs
}

/** The heap and buffers after a collection. */
export async function liveBytes() {
  const before = cpuMs()
  // Buffers are freed a moment after the objects that own them.
  for (let round = 0; round < 3; round++) {
    globalThis.gc()
    await sleep(10)
  }
  spentCollectingMs += cpuMs() - before
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

const bytesReadBy = (bot) => bot.wire.socket.bytesRead
const stands = (bot) => bot.height() === 40

/** Waits until a lone bot stands and its chunks have stopped coming. Returns how many bytes that took. */
export async function settled(bot) {
  for (let before = -Infinity; !stands(bot) || bytesReadBy(bot) - before > 2000; await sleep(2000)) {
    if (!bot.connected()) throw new Error('The bot was dropped.')
    before = bytesReadBy(bot)
  }
  return bytesReadBy(bot)
}

/** Bots that see each other never fall quiet, so each must have read what a lone bot needed. */
export async function allSettled(bots, loneBytes) {
  const isDone = (bot) => !bot.connected() || (stands(bot) && bytesReadBy(bot) > loneBytes * 0.95)
  while (!bots.every(isDone)) await sleep(250)
  await sleep(2000)
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}
