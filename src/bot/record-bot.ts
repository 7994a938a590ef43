import { resolve } from 'node:path'
import type { Dialects } from '../events/dialects/dialects.js'
import { beginRecording, endRecording } from '../recording/named-file.js'
import type { RecordingWriter } from '../recording/writer.js'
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
  const file = files.get(key) ?? {
    writer: beginRecording(path, dialects.names, bot.group.clock.now()),
    joined: 0,
    present: 0,
  }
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
    endRecording(file.writer, (message) => log.warn(message))
  }
  const stopListening = bot.group.onEntry((source, entry) => {
    if (source !== bot) return
    file.writer.entry(number, entry)
    if (entry.kind === 'closed') stop()
  })
  return stop
}
