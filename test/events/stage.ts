import { loadDialects } from '../../src/events/dialects/load.js'
import type { DialectSetting } from '../../src/events/settings.js'
import { Observer } from '../../src/observe/observer.js'
import type { Action } from '../../src/protocol/trace.js'
import { encode } from '../protocol/wire.js'
import { addEntry, gameVersion, login, type Packet, position, uuidOf } from './packets.js'

/** A packet, a pause in milliseconds, a line for the bot to send, or another action. */
export type Cue = Packet | number | string | Action

interface StageOptions {
  dialects?: DialectSetting[]
  /** Who is online when Bob comes. */
  online?: string[]
  /** The pattern of the events to keep. */
  keep?: string
}

const loaded = new Map()

/** Bob, on a server that the test plays packet by packet and on the test's own time. */
export function stage({ dialects = [], online = ['Alice'], keep }: StageOptions = {}) {
  const key = JSON.stringify(dialects)
  if (!loaded.has(key)) loaded.set(key, loadDialects(dialects))
  const observer = new Observer({ dialects: loaded.get(key) })
  const events = []
  let at = 1_000_000

  function send([name, params]: Packet, phase = 'play') {
    observer.feed({ kind: 'packet', at, phase, bytes: encode(gameVersion, name, params, phase) })
  }

  /** Gives the events that the cues raised. */
  function play(...cues: Cue[]) {
    for (const cue of cues) {
      if (typeof cue === 'number') observer.advanceTo((at += cue))
      else if (Array.isArray(cue)) send(cue)
      else
        observer.feed({
          kind: 'action',
          at,
          action: typeof cue === 'string' ? { kind: 'chat', text: cue } : cue,
        })
    }
    return events.splice(0)
  }

  observer.feed({ kind: 'open', at, name: 'Bob', server: 'test', gameVersion, locale: 'en_us' })
  send(['success', { uuid: uuidOf('Bob'), username: 'Bob', properties: [] }], 'login')
  play(login(), position(), ...['Bob', ...online].map((name) => addEntry(name)), 1000)
  observer.events.tap(keep ?? '*', (event) => {
    if (keep ?? !/^(display|action|nick)\./.test(event.type)) events.push(event)
  })
  return { observer, play, send, now: () => at }
}

/** An event's own fields, without the long ones that every event of its kind has. */
export function gist({ viewer, at, evidence, text, dialect, ...fields }) {
  void [viewer, at, evidence, text, dialect]
  return fields
}
