import { resolve } from 'node:path'
import type { Dialects } from '../events/dialects/dialects.js'
import { requireReplaceable } from '../recording/replaceable.js'
import { RecordingWriter } from '../recording/writer.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import type { Actor } from './actor.js'

interface SharedFile {
  readonly writer: RecordingWriter
  joined: number
  present: number
}

const files = new Map<string, SharedFile>()

/**
 * @internal Writes a bot's trace to a file, which it shares with other bots that name it. The file is finished
 * when the last of them has left. Returns what to call if the bot never joins.
 */
export function recordBot(bot: Actor, path: string, dialects: Dialects, password?: string): () => void {
  const key = resolve(path)
  const file = files.get(key) ?? begin(path, dialects, bot.group.clock.now())
  files.set(key, file)
  if (password) file.writer.secrets.add(password)
  const number = file.joined++
  file.present++

  let recording = true
  const stop = (): void => {
    if (!recording) return
    recording = false
    stopListening()
    if (--file.present > 0) return
    files.delete(key)
    try {
      if (file.writer.close() === 'full') log.warn(`${path} reached its size limit, and ends there.`)
    } catch (error) {
      log.warn(messageOf(error))
    }
  }
  const stopListening = bot.group.onEntry((source, entry) => {
    if (source !== bot) return
    file.writer.entry(number, entry)
    if (entry.kind === 'closed') stop()
  })
  return stop
}

function begin(path: string, dialects: Dialects, at: number): SharedFile {
  requireReplaceable(path)
  const writer = new RecordingWriter(path)
  writer.note(at, { kind: 'session', dialects: dialects.names })
  return { writer, joined: 0, present: 0 }
}
