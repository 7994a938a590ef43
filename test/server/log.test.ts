import { expect, test } from 'vitest'
import { Group } from '../../src/observe/group.js'
import { ServerLog } from '../../src/scenario/server-log.js'
import { logOf } from '../../src/server/log.js'

function setUp() {
  const timers: (() => void)[] = []
  const clock = { now: () => 1, schedule: (_, callback) => (timers.push(callback), () => {}) }
  const group = new Group<never>({ clock, effect: (_, run) => run() })
  const warnings: string[] = []
  group.warn = (message) => void warnings.push(message)
  const print = (...lines: string[]) => {
    for (const text of lines) logOf(group).add({ from: 'server', text })
    for (const timer of timers.splice(0)) timer()
  }
  const log = (catchUp?: () => Promise<void>) =>
    new ServerLog(group, { catchUp, step: () => undefined, timeout: '1s' })
  return { warnings, print, log }
}

const frame = '\tat demo.Nicks.save(Nicks.java:7)'

test('an exception is warned of once, however often it is thrown and however late its end comes', () => {
  const { warnings, print } = setUp()

  for (const second of [1, 2]) {
    print(`[12:00:0${second} WARN]: Task failed`, 'java.io.IOException: full', frame)
    print(frame, 'Caused by: java.lang.Error', frame)
  }

  expect(warnings).toEqual([expect.stringMatching(/Task failed\n.*IOException: full\n.*Nicks.java:7\)$/)])
})

test('allowing one exception hides no other', () => {
  const { warnings, print, log } = setUp()
  log().allowException('IOException')

  print('java.io.IOException: full', frame, 'java.lang.NullPointerException', frame)

  expect(warnings).toEqual([expect.stringContaining('exception:\n  java.lang.NullPointerException')])
})

test('what could never fail is an error: a log that cannot be read, empty text, and .not', async () => {
  const { log } = setUp()
  const readable = ServerLog.matchersOf(log(async () => {}))

  await expect(ServerLog.matchersOf(log()).neverToShow('Error')).rejects.toThrow(
    'only of a server that it started',
  )
  await expect(readable.neverToShow(' ')).rejects.toThrow('Cannot look for')
  expect(() => readable['not']).toThrow('neverToShow')
})

test('a line that has satisfied a wait still fails a never', async () => {
  const { print, log } = setUp()
  const matchers = ServerLog.matchersOf(log(async () => {}))
  print('Saved 3 nicks, with 1 error')

  await matchers.toShow('Saved')

  await expect(matchers.neverToShow('error')).rejects.toThrow('Found:    Saved 3 nicks, with 1 error')
})
