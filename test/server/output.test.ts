import { expect, test } from 'vitest'
import { ServerOutput } from '../../src/server/output.js'
import { tracesIn } from '../../src/server/stack-traces.js'

function linesOf(...chunks: string[]) {
  const output = new ServerOutput()
  output.learn({ ONLOOKER_PASSWORD_BOB: 'bobs-own', DB_PASSWORD: 'correct horse', USE_TOKEN: 'true' })
  const reader = output.reader('server')
  for (const chunk of chunks) reader.read(chunk)
  reader.flush()
  return reader.recent
}

test.each([
  ['Alice issued server command: /login hunter22', 'Alice issued server command: /login ***'],
  [
    'Alice (/127.0.0.1:5) -> executed command /register a1b2c a1b2c',
    'Alice (/127.0.0.1:5) -> executed command /register *** ***',
  ],
  ['/anmelden bobs-\x1b[31mown is true', '/anmelden *** is true'],
  ['Logging in with correct horse', 'Logging in with ***'],
  ['jdbc:mysql://db/x?user=a&password=p@ss', 'jdbc:mysql://db/x?user=a&password=***'],
  ['{"token": "abc def"}', '{"token": ***}'],
  ['redis://default:swordfish@db:6379 is down', 'redis://default:***@db:6379 is down'],
  ['Listening at http://localhost:8080', 'Listening at http://localhost:8080'],
  ['> \x1b[32m§aGreen\x1b[m \x07\u202e', 'Green \\u0007\\u202e'],
])('%j is read as %j', (printed, read) => expect(linesOf(printed)).toEqual([read]))

test('a line may come in pieces, with any line end, and an endless one is cut', () => {
  expect(linesOf('o', 'ne\r', '\ntwo\n>\rthree')).toEqual(['one', 'two', 'three'])
  expect(linesOf('x'.repeat(1e6), 'y\nnext').map(({ length }) => length)).toEqual([2001, 4])
})

test('a trace keeps its message, its causes and their first frames', () => {
  const frames = (count: number) =>
    Array.from({ length: count }, (_, line) => `\tat a.B.c(B.java:${line}) ~[?:?]`)
  const lines = [
    '[12:00:00 INFO]: Alice joined',
    '[12:00:01 ERROR]: Could not pass event',
    'org.bukkit.event.EventException: null',
    ...frames(9),
    'Caused by: java.lang.NullPointerException',
    ...frames(1),
    '\t... 12 more',
    '[12:00:02 WARN]: java.io.IOException: closed',
    '[12:00:02 WARN]: \tat a.D.e(D.java:1)',
    '[12:00:03 INFO]: Alice left',
  ]

  expect(tracesIn(lines).map((trace) => trace.split('\n').map((line) => line.trim()))).toEqual([
    [...lines.slice(1, 7), ...lines.slice(12, 14)].map((line) => line.trim()),
    ['[12:00:02 WARN]: java.io.IOException: closed', '[12:00:02 WARN]:   at a.D.e(D.java:1)'],
  ])
})

test('chat about an exception is none', () => {
  expect(tracesIn(['[12:00:00 INFO]: <Bob> java.lang.Error: at a.B.c(B.java:1)'])).toEqual([])
})
