// What the real TAB sent on BungeeCord, for folders that are model-written. `cases.json` has each one's flags.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { checkTab } from '../../../src/checks/tab/public.js'
import { RecordingWriter } from '../../../src/recording/writer.js'
import { traceOf } from '../../captures/play.js'
import { project } from '../../cli/project.js'

const root = join(import.meta.dirname, '../../captures/tab')

export const cases: Record<string, { flags: string[]; ok: boolean }> = JSON.parse(
  readFileSync(join(root, 'cases.json'), 'utf8'),
)

/** A recording of these traces, in which the bots stay for three seconds after the last packet. */
export function recordingOf(traces) {
  const path = join(project().folder, 'check.onlooker')
  const writer = new RecordingWriter(path)
  const entries = traces
    .flatMap((trace, bot) => trace.map((entry) => ({ bot, entry })))
    .sort((a, b) => a.entry.at - b.entry.at)
  for (const { bot, entry } of entries) writer.entry(bot, entry)
  const at = entries.at(-1).entry.at + 3000
  for (const bot of traces.keys())
    writer.entry(bot, { kind: 'closed', at, by: 'bot', phase: 'play', reason: '' })
  writer.close()
  return path
}

export const tracesOf = (name: string) =>
  readdirSync(join(root, name))
    .filter((file) => file.endsWith('.jsonl.gz'))
    .map((file) => traceOf(`tab/${name}`, file.replace('.jsonl.gz', '')))

function optionsOf(args: string[]) {
  const many = { type: 'string', multiple: true } as const
  const one = { type: 'string' } as const
  const options = {
    group: many,
    permission: many,
    set: many,
    name: one,
    'game-version': one,
    'no-minimessage': { type: 'boolean' },
  } as const
  const { group, permission, set, name, ...rest } = parseArgs({ args, options }).values
  return { group, permission, set, name: name?.split(','), minimessage: !rest['no-minimessage'] }
}

/** Judges a capture by its own folder, or by a copy in which `edit` replaces some text of a file. */
export function judge(name: string, { edit = undefined, ...options } = {}) {
  let folder = join(root, name, 'TAB')
  if (edit) {
    const [file, from, to] = edit
    const copy = project().folder
    cpSync(folder, copy, { recursive: true })
    const text = readFileSync(join(copy, file), 'utf8')
    if (text.replace(from, to) === text) throw new Error(`${name}/TAB/${file} does not hold ${from}`)
    writeFileSync(join(copy, file), text.replace(from, to))
    folder = copy
  }
  return checkTab({
    folder,
    recording: recordingOf(tracesOf(name)),
    ...optionsOf(cases[name].flags),
    ...options,
  })
}
