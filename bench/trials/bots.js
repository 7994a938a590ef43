import { setTimeout as sleep } from 'node:timers/promises'
import { allSettled, cpuMs, liveBytes, settled } from '../meters.js'

/** Joins bots one after another, and then holds them idle. */
export default async function bots(join, { count, holdSeconds, prefix }) {
  const joined = [await join(`${prefix}0`)]
  const loneBytes = await settled(joined[0])
  const firstBytes = await liveBytes()

  while (joined.length < count) joined.push(await join(`${prefix}${joined.length}`))
  await allSettled(joined, loneBytes)
  const joinMs = cpuMs()
  const bytesEach = ((await liveBytes()) - firstBytes) / (count - 1)

  const holdStart = cpuMs()
  await sleep(holdSeconds * 1000)
  const holdMs = cpuMs() - holdStart
  return { bytesEach, joinMs, holdMs, stayed: joined.filter((bot) => bot.connected()).length }
}
