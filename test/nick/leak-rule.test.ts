import { expect, test } from 'vitest'
import { LeakList } from '../../src/nick/leaks/leak.js'
import { Secret } from '../../src/nick/leaks/secret.js'
import { LeakWatch } from '../../src/observe/leak-watch.js'
import { bossBar, header, say } from '../events/packets.js'
import { stage } from '../events/stage.js'

/** Alice has just become Shadow, and the header still greets her. */
function nicked() {
  const { observer, play } = stage({ online: ['Shadow'] })
  play(header('Hi Alice'))
  const [list, told] = [new LeakList(), new LeakList()]
  const rule = new LeakWatch(
    observer,
    new Secret('Alice'),
    (leaks) => list.add(leaks),
    (leaks) => told.add(leaks),
  )
  rule.nick = 'Shadow'
  rule.begin(observer.drawnView, 0, 1000)
  return { rule, play, told, surfaces: () => list.leaks.map(({ surface }) => surface) }
}

test.each([
  { at: 999, surfaces: [] },
  { at: 1000, surfaces: ['header'] },
])('the state from before the nick counts once it has had its time: $at', ({ at, surfaces }) => {
  const scene = nicked()
  scene.rule.passTime(at)
  scene.play(header('Hi Shadow'))
  scene.rule.passTime()
  expect(scene.surfaces()).toEqual(surfaces)
})

test('a leak on another surface counts at once, though the old state is still there', () => {
  const { play, surfaces } = nicked()
  play(bossBar('Alice'))
  expect(surfaces()).toEqual(['bossbar'])
})

test.each([
  { typed: ['/seen Alice'], line: 'Nobody is called Alice', surfaces: [] },
  { typed: ['/seen Alice', '/seen Zed'], line: 'Nobody is called Alice', surfaces: [] },
  { typed: ['/seen Alice'], line: 'Shadow (Alice) is online', surfaces: ['chat'] },
  { typed: ['/seen Alice', '/seen Shadow'], line: 'Alice is online', surfaces: ['chat'] },
  { typed: ['/seen Alice', '/list'], line: 'Alice, Bob', surfaces: ['chat'] },
])('after $typed, "$line" leaks on $surfaces', ({ typed, line, surfaces }) => {
  const scene = nicked()
  for (const words of typed) scene.rule.noteAction({ words })
  scene.play(say(line))
  expect(scene.surfaces()).toEqual(surfaces)
})

test('the answer of the real-name command is told apart', () => {
  const { rule, play, told, surfaces } = nicked()
  rule.noteAction({ words: '/realname Shadow', asksRealName: true })
  play(say('Shadow is Alice'))
  expect([surfaces(), told.leaks.length]).toEqual([[], 1])
})
