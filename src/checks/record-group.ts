import { dialectsOf } from '../config/bot-options.js'
import type { Settings } from '../config/schema.js'
import type { Group, Member } from '../observe/group.js'
import { beginRecording, endRecording } from '../recording/named-file.js'

/** Writes the trace of every bot that joins the group. Closing a recording of nobody deletes it. */
export function recordGroup(group: Group, path: string, settings: Settings): { close(): void } {
  const writer = beginRecording(path, dialectsOf(settings).names, group.clock.now())
  const numbers = new WeakMap<Member, number>()
  let count = 0
  group.onEntry((bot, entry) => {
    const number = numbers.get(bot) ?? count++
    numbers.set(bot, number)
    writer.entry(number, entry)
  })
  return {
    close() {
      if (count === 0) writer.discard()
      else endRecording(writer, (message) => group.remark(message))
    },
  }
}
