import type { Group } from '../observe/group.js'
import { maskSecrets } from '../protocol/login-secrets.js'
import type { Note } from '../recording/notes.js'
import { logOf } from '../server/log.js'
import type { LogLine } from '../server/output.js'
import { followLog, type LogFeed } from '../server/remote.js'

/** What a recorder and a replayer have besides being a backend. */
interface Recording {
  note?(note: Note): void
  /** False when the recording has no log. */
  replayLog?(onLine: (line: LogLine) => void): boolean
}

const recorded: LogFeed = { opened: Promise.resolve(), catchUp: () => Promise.resolve() }

/** Brings the server's lines to a group, from the server or from a recording, if there are any to be had. */
export function feedLog(group: Group, controlUrl: string | undefined): LogFeed | undefined {
  const recording = group.backend as Recording
  const log = logOf(group)
  if (recording.replayLog) return recording.replayLog((line) => log.add(line)) ? recorded : undefined
  if (controlUrl === undefined) return undefined
  recording.note?.({ kind: 'log-start' })
  const take = ({ from, text }: LogLine): void => {
    // Only this process knows the passwords that its bots were given.
    const line = { from, text: maskSecrets(text) }
    recording.note?.({ kind: 'log', ...line })
    log.add(line)
  }
  return followLog(controlUrl, take, group.dismissal)
}
