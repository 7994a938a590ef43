import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median } from './meters.js'
import { pathOf, withMinestom } from './runner.js'

const round = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 })
const megabytes = (bytes) => `${round(bytes / 1e6)} MB`
const seconds = (ms) => `${round(ms / 1000)} s`
const milliseconds = (ms) => `${round(ms)} ms`
const perSecond = (count) => `${round(count)}/s`

/** Alternates the contenders for some rounds, and gives the median of each one's figures. */
async function alternate(rounds, contenders, run) {
  const results = contenders.map(() => [])
  for (let done = 0; done < rounds; done++) {
    for (const [index, contender] of contenders.entries()) results[index].push(await run(contender))
  }
  const medianOf = (runs) => Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))])
  return results.map((runs) => Object.fromEntries(medianOf(runs)))
}

const besideStock = (rounds, name, options) =>
  withMinestom((trial) => alternate(rounds, ['onlooker', 'stock'], (client) => trial(name, client, options)))

function fractionRow(measure, ours, theirs, unit, divisor) {
  const result = `1/${round(theirs / ours)}`
  return {
    measure,
    ours: unit(ours),
    peer: unit(theirs),
    result,
    target: `1/${divisor}`,
    met: ours * divisor <= theirs,
  }
}

function multipleRow(measure, ours, theirs, unit, { atLeast = 0, atMost = Infinity }) {
  const times = ours / theirs
  const target = atLeast ? `at least ${atLeast}×` : `at most ${atMost}×`
  return {
    measure,
    ours: unit(ours),
    peer: unit(theirs),
    result: `${round(times)}×`,
    target,
    met: times >= atLeast && times <= atMost,
  }
}

const growthRows = (what, [small, large]) => [
  multipleRow(`Ten times the ${what}: time`, large.ms, small.ms, milliseconds, { atMost: 12 }),
  multipleRow(`Ten times the ${what}: memory`, large.bytes, small.bytes, megabytes, { atMost: 12 }),
]

/** Each gives rows of the table. `quick` shrinks it, for tuning. */
export const measures = {
  async bots({ quick, rounds }) {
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
      fractionRow(`CPU to join ${count} bots`, ours.joinMs, stock.joinMs, seconds, 10),
      fractionRow(`CPU to hold them for ${holdSeconds} s`, ours.holdMs, stock.holdMs, seconds, 4),
    ]
  },

  async crowd({ quick }) {
    const [count, holdSeconds] = quick ? [100, 20] : [500, 300]
    const { stayed, bytesEach, holdMs } = await withMinestom((trial) =>
      trial('bots', 'onlooker', { count, holdSeconds, prefix: 'Far' }),
    )
    const measure = `${count} bots spread over the map for ${holdSeconds} s`
    const ours = `${megabytes(bytesEach)} each, ${seconds(holdMs)} of CPU`
    return [
      { measure, ours, peer: '', result: `${stayed} stayed`, target: 'all stay', met: stayed === count },
    ]
  },

  async display({ quick, rounds }) {
    const rows = []
    for (const loops of [true, false]) {
      const [ours, stock] = await besideStock(rounds, 'display', { frames: quick ? 300 : 1000, loops })
      const measure = `Display packets a second of CPU, ${loops ? 'a loop of 20 frames' : 'no frame twice'}`
      rows.push(multipleRow(measure, ours.perSecond, stock.perSecond, perSecond, { atLeast: 1 }))
    }
    return rows
  },

  async verdict({ quick }) {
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
  },

  growth: ({ quick, rounds }) =>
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
    }),

  recording: ({ quick, rounds }) =>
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
    }),

  async history({ quick }) {
    const [updates, players] = quick ? [100_000, 10_000] : [1_000_000, 100_000]
    const { firstBytes, lastBytes } = await withMinestom((trial) =>
      trial('history', 'onlooker', { updates, players }),
    )
    const measure = `Memory after ${round(updates)} updates and ${round(players)} visitors`
    return [multipleRow(measure, lastBytes, firstBytes, megabytes, { atMost: 1.1 })]
  },

  async minimessage() {
    const { onlooker, peer } = await (await import('./minimessage.js')).default()
    return [multipleRow('MiniMessage parses', onlooker, peer, perSecond, { atLeast: 2 })]
  },

  async startup({ quick }) {
    const cli = pathOf('../dist/cli/main.js')
    // Reading extra certificates would pad every process alike, and flatter the ratio.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
    const commands = [
      ['-e', '0'],
      [cli, '--help'],
      [cli, 'text', '<gradient:red:blue>Hello', '--to', 'json'],
    ]
    const [bare, help, text] = await alternate(quick ? 11 : 41, commands, (args) => {
      const start = performance.now()
      const { status, stderr } = spawnSync(process.execPath, args, { env })
      if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`)
      return { ms: performance.now() - start }
    })
    return [
      multipleRow('onlooker --help', help.ms, bare.ms, milliseconds, { atMost: 3 }),
      multipleRow('onlooker text', text.ms, bare.ms, milliseconds, { atMost: 3 }),
    ]
  },
}
