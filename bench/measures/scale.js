import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { alternate, growthRows, megabytes, multipleRow, round, seconds } from '../rows.js'
import { withMinestom } from '../runner.js'

export async function crowd({ quick }) {
  const [count, holdSeconds] = quick ? [100, 20] : [1000, 300]
  const { stayed, bytesEach, holdMs } = await withMinestom((trial) =>
    trial('bots', 'onlooker', { count, holdSeconds, prefix: 'Far' }),
  )
  const measure = `${count} bots spread over the map for ${holdSeconds} s`
  const ours = `${megabytes(bytesEach)} each, ${seconds(holdMs)} of CPU`
  return [{ measure, ours, peer: '', result: `${stayed} stayed`, target: 'all stay', met: stayed === count }]
}

export const growth = ({ quick, rounds }) =>
  withMinestom(async (trial) => {
    const counts = quick ? [300, 3000] : [1000, 10_000]
    const rows = []
    for (const what of ['players', 'teams']) {
      rows.push(
        ...growthRows(
          what,
          await alternate(rounds, counts, (count) => trial('growth', 'onlooker', { what, count })),
        ),
      )
    }
    return rows
  })

export const recording = ({ quick, rounds }) =>
  withMinestom(async (trial) => {
    const folder = mkdtempSync(join(tmpdir(), 'onlooker-bench-'))
    const lengths = quick ? [100, 1000] : [500, 5000]
    const fileOf = (frames) => join(folder, String(frames))
    try {
      for (const frames of lengths) await trial('record', 'onlooker', { file: fileOf(frames), frames })
      const replay = (frames) =>
        trial('replay', 'onlooker', { file: fileOf(frames), warmUpFile: fileOf(lengths[0]) })
      return growthRows('recording', await alternate(rounds, lengths, replay))
    } finally {
      rmSync(folder, { recursive: true })
    }
  })

export async function history({ quick }) {
  const [updates, players] = quick ? [100_000, 10_000] : [1_000_000, 100_000]
  const { firstBytes, lastBytes } = await withMinestom((trial) =>
    trial('history', 'onlooker', { updates, players }),
  )
  const measure = `Memory after ${round(updates)} updates and ${round(players)} visitors`
  return [multipleRow(measure, lastBytes, firstBytes, megabytes, { atMost: 1.1 })]
}
