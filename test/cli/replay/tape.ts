import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { Command } from 'commander'
import { vi } from 'vitest'
import { register } from '../../../src/cli/commands/replay.js'
import { RecordingWriter } from '../../../src/recording/writer.js'
import type { Report } from '../../../src/render/report/report-types.js'
import { gameVersion, login, position, type Packet } from '../../events/packets.js'
import { encode } from '../../protocol/wire.js'
import { scratchFolder } from '../../scratch-folder.js'

export const startedAt = 1_700_000_000_000

/** Writes a recording by hand. Times are milliseconds from its start. */
export function tape(path = join(scratchFolder(), 'a.onlooker')) {
  const writer = new RecordingWriter(path)
  let bots = 0
  return {
    note: (at: number, note: object) => writer.note(startedAt + at, note),
    join(at: number, name: string) {
      const bot = bots++
      const entry = (when: number, fields) => writer.entry(bot, { ...fields, at: startedAt + when })
      const send = (when: number, ...packets: Packet[]) => {
        for (const packet of packets)
          entry(when, { kind: 'packet', phase: 'play', bytes: encode(gameVersion, ...packet) })
      }
      entry(at, { kind: 'open', name, server: '127.0.0.1:1', gameVersion, locale: 'en_us' })
      send(at, login(), position())
      entry(at, { kind: 'milestone', milestone: 'ready' })
      const leave = (when: number) =>
        entry(when, { kind: 'closed', by: 'bot', phase: 'play', reason: 'Left.' })
      return { send, leave, entry }
    },
    close() {
      writer.close()
      return path
    },
  }
}

/** Runs `onlooker replay` in this process. */
export async function replay(...args: string[]) {
  const output = { stdout: '', stderr: '' }
  const spies = (['stdout', 'stderr'] as const).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((output[stream] += text))),
  )
  vi.stubEnv('FORCE_COLOR', '0')
  const program = new Command().exitOverride()
  register(program)
  try {
    await program.parseAsync(['replay', ...args], { from: 'user' })
    return { ...output, code: process.exitCode ?? 0 }
  } finally {
    process.exitCode = undefined
    vi.unstubAllEnvs()
    for (const spy of spies) spy.mockRestore()
  }
}

export function dataOf(reportPath: string): Report {
  const [, packed] = /id="data"[^>]*>([^<]+)/.exec(readFileSync(reportPath, 'utf8'))!
  return JSON.parse(gunzipSync(Buffer.from(packed, 'base64')).toString())
}
