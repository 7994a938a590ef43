import { dialectsOf } from '../config/bot-options.js'
import type { Settings } from '../config/schema.js'
import type { Group, Member } from '../observe/group.js'
import { requireReplaceable } from '../recording/replaceable.js'
import { RecordingWriter } from '../recording/writer.js'
import { messageOf } from '../support/errors.js'

/** Writes the trace of every bot that joins the group. Closing a recording of nobody deletes it. */
export function recordGroup(group: Group, path: string, settings: Settings): { close(): void } {
  requireReplaceable(path)
  const writer = new RecordingWriter(path)
  writer.note(group.clock.now(), { kind: 'session', dialects: dialectsOf(settings).names })
  const numbers = new WeakMap<Member, number>()
  let count = 0
  group.onEntry((bot, entry) => {
    const number = numbers.get(bot) ?? count++
    numbers.set(bot, number)
    writer.entry(number, entry)
  })
  return {
    close() {
      if (count === 0) return writer.discard()
      try {
        if (writer.close() === 'full')
          process.stderr.write(`${path} reached its size limit, and ends there.\n`)
      } catch (error) {
        // A full disk costs the recording, and not the verdict.
        group.remark(messageOf(error))
      }
    },
  }
}
