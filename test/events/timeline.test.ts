import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as p from './packets.js'
import { type Cue, stage } from './stage.js'

const dialects = ['nicked', 'essentialsx', 'bookshelf']
const name = fc.constantFrom('Alice', 'Bob', 'Carol')
const entityId = fc.constantFrom(1, 7, 8)
const told = (key: string) => name.map((who) => p.say(p.translated(key, p.named(who))))
const anyCue: fc.Arbitrary<Cue> = fc.oneof(
  fc.constantFrom(1, 30, 100, 300),
  name.map((who) => p.addEntry(who)),
  name.map((who) => p.removeEntry(who)),
  fc.tuple(name, entityId).map(([who, id]) => p.spawn(who, id)),
  entityId.map(p.despawn),
  entityId.map(p.entityDeath),
  ...['multiplayer.player.joined', 'multiplayer.player.left', 'death.attack.generic'].map(told),
  fc.constantFrom('YOU ARE MUTED', 'Reason: spam', 'You have been muted!', '<Bob> hi').map(p.say),
  fc.constantFrom<Cue>('hi', p.login(), p.position(), p.respawn(), p.health(0), p.title('Big')),
)

test('whatever comes, events keep their order, none stays held, and timers change nothing', () => {
  const property = fc.property(fc.array(anyCue, { maxLength: 50, size: 'max' }), (cues) => {
    const live = stage({ dialects, keep: '*' })
    const events = live.play(...cues, 10_000)
    // A replay may never wake between packets, where a live bot wakes at each deadline.
    const stepwise = stage({ dialects, keep: '*' })
    const inSteps = cues.flatMap((cue) =>
      typeof cue === 'number' && cue > 1 ? Array(cue / 10).fill(10) : [cue],
    )

    const times = events.map(({ at }) => at)
    expect(times).toEqual(times.toSorted((a, b) => a - b))
    expect([live.observer.heldSince(), live.observer.nextDeadline()]).toEqual([undefined, undefined])
    expect(stepwise.play(...inSteps, 10_000)).toEqual(events)
  })
  fc.assert(property, { seed: 6, numRuns: 60 })
})

test.each(['[', ' is ', 'Player a ', '1 ', ': <', ' -> '])(
  'a line of %j, 200,000 characters long, is read',
  (piece) => {
    const long = piece.repeat(200_000 / piece.length)
    const { play } = stage({ dialects })

    const events = play(p.say(long), p.say(p.translated('chat.type.text', long, 'hi')), 1000)

    expect(events.map(({ type }) => type)).toEqual(['chat.system', 'chat.message'])
    expect(events.map(({ evidence }) => evidence.length < 300)).toEqual([true, true])
  },
)
