import { alternate, fractionRow, megabytes, milliseconds, multipleRow, perSecond, seconds } from '../rows.js'
import { withMinestom } from '../runner.js'

const besideStock = (rounds, name, options) =>
  withMinestom((trial) => alternate(rounds, ['onlooker', 'stock'], (client) => trial(name, client, options)))

export async function bots({ quick, rounds }) {
  const [count, holdSeconds] = quick ? [10, 10] : [50, 60]
  const [ours, stock] = await besideStock(rounds, 'bots', { count, holdSeconds, prefix: 'Bot' })
  if (ours.stayed + stock.stayed < 2 * count)
    throw new Error(`Bots were dropped: ${ours.stayed} and ${stock.stayed} stayed.`)
  return [
    fractionRow(
      `Live memory for each further bot, ${count} bots`,
      ours.bytesEach,
      stock.bytesEach,
      megabytes,
      100,
    ),
    fractionRow(`CPU to join ${count} bots`, ours.joinMs, stock.joinMs, seconds, 20),
    fractionRow(`CPU to hold them for ${holdSeconds} s`, ours.holdMs, stock.holdMs, seconds, 15),
  ]
}

/** All on one server, since one that is still compiling itself slows whichever client goes first. */
export const display = ({ quick, rounds }) =>
  withMinestom(async (trial) => {
    const frames = quick ? 300 : 1000
    const rowOf = async (what, loops, times, atLeast) => {
      const run = (client) => trial('display', client, { frames, loops })
      const [ours, stock] = await alternate(times, ['onlooker', 'stock'], run)
      const measure = `Display packets a second of CPU, ${what}`
      return multipleRow(measure, ours.perSecond, stock.perSecond, perSecond, { atLeast })
    }
    const rows = [await rowOf('a loop of 20 frames', true, rounds, 1)]
    // This target holds in every round, so each has a row.
    for (let round = 1; round <= Math.max(rounds, quick ? 1 : 3); round++)
      rows.push(await rowOf(`no frame twice, round ${round}`, false, 1, 2))
    return rows
  })

export async function verdict({ quick }) {
  const [ours, stock] = await besideStock(1, 'verdict', { samples: quick ? 30 : 200 })
  const result = milliseconds(ours.medianMs)
  const peer = milliseconds(stock.medianMs)
  return [
    {
      measure: 'From packet to verdict, median',
      ours: result,
      peer,
      result,
      target: 'under 2 ms',
      met: ours.medianMs < 2,
    },
  ]
}
