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
