import { expect, test } from 'vitest'
import { loadDialects } from '../../src/events/dialects/load.js'
import { Observer } from '../../src/observe/observer.js'
import { mergedTrace, traceOf } from '../captures/play.js'

/** The events of one connection whose types match, each as its type and the named fields. */
function heard(capture: string, types: RegExp, fields: string[] = [], dialects: string[] = []): string[] {
  const [, folder, file] = /(.*)\/(.*)/.exec(capture)!
  const observer = new Observer({ dialects: loadDialects(dialects) })
  const events: string[] = []
  observer.onEvent((event) => {
    const values = fields.flatMap((field) => Reflect.get(event, field) ?? [])
    if (types.test(event.type)) events.push([event.type, ...values].join(' '))
  })
  const trace = traceOf(folder!, file!)
  for (const entry of trace) observer.feed(entry)
  observer.advanceTo(trace.at(-1)!.at + 10_000)
  return events
}

test("BungeeCord's two respawns are a switch, in which nobody joins or quits", () => {
  expect(heard('proxies/bungeecord-switch-1.8.8/Bob', /switch|join|quit|respawn/, ['via', 'name'])).toEqual([
    'connection.pre-switch respawn',
    'connection.post-switch',
    'player.join Alice',
    'connection.pre-switch respawn',
    'connection.post-switch',
    'player.join Admin',
    'player.quit Admin',
  ])
})

test.each([
  ['Alice', ['Bob', 'Bob']],
  ['Bob', ['Alice', 'Alice']],
])("Velocitab's late list holds no join for %s", (bot, joins) => {
  expect(heard(`proxies/velocitab-26.1/${bot}`, /player.join/, ['name'])).toEqual(
    joins.map((name) => `player.join ${name}`),
  )
})

test('on the merged clock a bot speaks before another hears it', () => {
  const order = mergedTrace('essentialsx/afk').flatMap(({ name, entry }) => {
    if (entry.kind === 'action' && entry.action.kind === 'chat' && entry.action.text === 'hello')
      return `${name} says`
    return entry.kind === 'packet' && entry.bytes.includes('hello') && name === 'Bob' ? 'Bob hears' : []
  })

  expect(order).toEqual(['Alice says', 'Bob hears'])
})

const speech = /^chat\.(message|private|blocked)/

test.each([
  ['proxies/gate-switch-1.16.5/Alice', [], ['chat.message Bob right after']],
  ['proxies/gate-switch-1.16.5/Bob', [], ['chat.message Bob right after', 'chat.message Bob hello arena']],
  ['proxies/carbon-nick/Guest', ['carbon'], ['chat.message Cat431 plain', 'chat.message ~Shadow nicked']],
  [
    'essentialsx/afk/Bob',
    ['essentialsx'],
    ['chat.message ~Shadow hello', 'chat.message ~Shadow still nicked'],
  ],
  [
    'essentialsx/prefix-plus/Bob',
    ['essentialsx'],
    ['chat.message +Shadow again', 'chat.private +Shadow psst', 'chat.message Alice hello'],
  ],
  [
    'essentialsx/moderation/Admin',
    ['essentialsx'],
    ['chat.private ~Shadow psst', 'chat.private Bob back', 'chat.message ~Shadow waves'],
  ],
])('%s hears only what players said', (capture, dialects, expected) => {
  expect(heard(capture, speech, ['sender', 'message'], dialects)).toEqual(expected)
})

test('a muted bot learns which of its messages were blocked, and when the mute ran out', () => {
  expect(
    heard('essentialsx/moderation/Alice', /blocked|mute/, ['message', 'duration'], ['essentialsx']),
  ).toEqual([
    'moderation.mute',
    'chat.blocked muted?',
    'chat.blocked muted?',
    'chat.blocked muted',
    'moderation.unmute',
    'moderation.mute',
    'moderation.unmute',
    'moderation.mute 2 seconds',
    'moderation.unmute',
  ])
})

test("Glowstone's and EssentialsX's refusals are read", () => {
  expect(heard('essentialsx/moderation/Bob', /refused/, ['reason'], ['essentialsx'])).toEqual(
    ['unknown-command', 'no-permission', 'no-permission'].map((reason) => `command.refused ${reason}`),
  )
})

test.each([
  ['Bob', 'moderation.ban Bob grief'],
  ['Bob-2', 'moderation.ban Bob grief true'],
])("a ban is found inside Velocity's screen for %s", (file, expected) => {
  const fields = ['target', 'reason', 'standing']

  expect(heard(`proxies/velocity-ban/${file}`, /moderation/, fields, ['essentialsx'])).toEqual([expected])
})
