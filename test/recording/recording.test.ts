import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { createDecoder } from '../../src/protocol/decoder.js'
import { endRecord, header, jsonRecord } from '../../src/recording/format.js'
import { readRecording } from '../../src/recording/reader.js'
import { RecordingWriter } from '../../src/recording/writer.js'
import { UsageError } from '../../src/support/errors.js'
import { text } from '../../src/text/component.js'
import { encode, systemChat } from '../protocol/wire.js'

const folder = mkdtempSync(join(tmpdir(), 'onlooker-recording-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
const newPath = () => join(folder, `${files++}.onlooker`)
const fixture = fileURLToPath(new URL('format-1.onlooker', import.meta.url))

const open = (name, gameVersion) => ({
  kind: 'open',
  at: 1000,
  name,
  server: '127.0.0.1:25565',
  gameVersion,
  locale: 'en_us',
})
const packet = (bytes, phase = 'play') => ({ kind: 'packet', at: 1001.25, phase, bytes })
const entry = (bot, entry) => ({ kind: 'entry', bot, entry })
const end = (ending) => ({ kind: 'end', ending })

const story = [
  entry(0, open('Alice', '1.21.11')),
  entry(1, open('Bob', '1.8.8')),
  entry(0, { kind: 'status', at: 1000, status: { description: 'Hi' }, latencyMs: 2 }),
  entry(0, { kind: 'milestone', at: 1000, milestone: 'ready' }),
  { kind: 'note', at: 1001, note: { step: 'Alice sends hello' } },
  entry(0, { kind: 'action', at: 1001, action: { kind: 'chat', text: 'hello' } }),
  entry(1, packet(systemChat('1.8.8', 'hello'))),
  entry(0, packet(systemChat('1.21.11', 'hello'))),
  entry(1, { kind: 'moved', at: 1002, position: { x: 0.5, y: 64, z: -3 } }),
  entry(1, { kind: 'closed', at: 1003, by: 'bot', phase: 'play', reason: 'Bob quit.' }),
]

function record(items, options?) {
  const writer = new RecordingWriter(newPath(), options)
  for (const item of items) {
    if (item.kind === 'note') writer.note(item.at, item.note)
    else writer.entry(item.bot, item.entry)
  }
  writer.close()
  return writer.path
}

function read(bytes) {
  const path = newPath()
  writeFileSync(path, bytes)
  return [...readRecording(path)]
}

test('entries of several bots and notes come back in one order', () => {
  expect([...readRecording(record(story))]).toEqual([...story, end('complete')])
})

test('a file of format 1 is still read, and still what is written', () => {
  expect([...readRecording(fixture)]).toEqual([...story, end('complete')])
  expect(readFileSync(record(story))).toEqual(readFileSync(fixture))
})

test('a round trip is kept, and of its answer only the id', () => {
  const request = entry(0, { kind: 'action', at: 1001, action: { kind: 'round-trip' } })
  const answer = encode('1.21.11', 'statistics', { entries: [{ categoryId: 8, statisticId: 1, value: 99 }] })

  const [, asked, answered] = readRecording(record([story[0], request, entry(0, packet(answer))]))

  expect(asked).toEqual(request)
  expect(answered).toEqual(entry(0, packet(answer.subarray(0, 1))))
  expect(createDecoder('1.21.11').decode(answered.entry)).toEqual([{ kind: 'round-trip' }])
})

test('a file cut at any byte opens up to its last whole entry', () => {
  const whole = readFileSync(fixture)
  const counts = new Set()
  for (let length = header().length; length < whole.length; length++) {
    const items = read(whole.subarray(0, length))
    expect(items).toEqual([...story.slice(0, items.length - 1), end('cut')])
    counts.add(items.length - 1)
  }
  expect([...counts]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
})

test('a change to any byte before the end record is refused', () => {
  const whole = readFileSync(fixture)
  for (let position = 0; position < whole.length - endRecord('complete').length; position++) {
    const changed = Buffer.from(whole)
    changed[position] ^= 0x10
    expect(() => read(changed), `byte ${position}`).toThrow(UsageError)
  }
})

test.each([
  ['an empty file', Buffer.alloc(0), /is not an Onlooker recording/],
  ['a foreign file', Buffer.from('{"log": "of something else"}'), /is not an Onlooker recording/],
  ['a newer format', Buffer.from('ONLOOKER\0\x02'), /format 2.*Update Onlooker/],
  [
    'a huge record',
    Buffer.concat([header(), Buffer.of(255, 255, 255, 255)]),
    /byte 10: a record claims 4294967295/,
  ],
  [
    'a wrong shape',
    Buffer.concat([header(), jsonRecord('entry', '{"bot":0,"entry":{"kind":"open"}}')]),
    /known form/,
  ],
  [
    'no open entry',
    Buffer.concat([header(), jsonRecord('entry', JSON.stringify(story[3]))]),
    /before it has connected/,
  ],
  ['two files in one', Buffer.concat([header(), endRecord('complete'), header()]), /more after the end/],
])('%s gets a clear message', (_name, bytes, message) => {
  expect(() => read(bytes)).toThrow(message)
})

test('a path that cannot be read or written is named', () => {
  expect(() => [...readRecording(join(folder, 'missing'))]).toThrow(
    /Cannot read the recording .*missing: ENOENT/,
  )
  expect(() => [...readRecording(folder)]).toThrow(/Cannot read the recording .*EISDIR/)
  expect(() => new RecordingWriter(folder)).toThrow(/Cannot write the recording .*EISDIR/)
})

test('entries reach the file while it is open, and discard deletes it', async () => {
  const writer = new RecordingWriter(newPath())
  writer.note(1, 'first')
  await setImmediate()
  expect([...readRecording(writer.path)]).toEqual([{ kind: 'note', at: 1, note: 'first' }, end('cut')])
  writer.discard()
  expect(existsSync(writer.path)).toBe(false)
})

test.each([
  ['process.exit(130)', 'complete'],
  ['setImmediate(() => process.kill(process.pid, "SIGKILL"))', 'cut'],
])('after %s the recording is %s', (stop, ending) => {
  const path = newPath()
  const writer = new URL('../../src/recording/writer.ts', import.meta.url).href
  const script = `import { RecordingWriter } from '${writer}'; new RecordingWriter(process.argv[1]).note(1, 'x'); ${stop}`
  spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, path])
  expect([...readRecording(path)]).toEqual([{ kind: 'note', at: 1, note: 'x' }, end(ending)])
})

test('a recording stops at its size limit and says so', () => {
  expect([...readRecording(record(story, { maxBytes: 300 }))]).toEqual([...story.slice(0, 2), end('full')])
})

test('records larger than a chunk, and many small ones, are read whole', () => {
  const notes = [600_000, ...Array(5000).fill(100)].map((length, at) => ({
    kind: 'note',
    at,
    note: 'x'.repeat(length),
  }))
  expect([...readRecording(record(notes))]).toEqual([...notes, end('complete')])
})

test('a status nested 100,000 deep is left out', () => {
  const status = {
    kind: 'status',
    at: 1,
    latencyMs: 2,
    status: JSON.parse('['.repeat(1e5) + ']'.repeat(1e5)),
  }
  expect([...readRecording(record([story[0], entry(0, status)]))][1]).toEqual(
    entry(0, { ...status, status: null }),
  )
})

test('cookies, tokens and unread packets are never kept', () => {
  const token = Buffer.from('a-secret-token')
  const sent = (name, params, phase = 'play') =>
    entry(0, packet(encode('1.21.11', name, params, phase), phase))
  const path = record([
    story[0],
    sent(
      'encryption_begin',
      { serverId: '', publicKey: token, verifyToken: token, shouldAuthenticate: true },
      'login',
    ),
    sent('login_plugin_request', { messageId: 1, channel: 'velocity:player_info', data: token }, 'login'),
    sent('store_cookie', { key: 'auth:session', value: token }, 'configuration'),
    sent('store_cookie', { key: 'auth:session', value: token }),
    sent('custom_payload', { channel: 'auth:token', data: token }),
    sent('keep_alive', { keepAliveId: [0, 1] }),
    entry(0, packet(Buffer.concat([Buffer.of(0xff, 0x01), token]))),
  ])

  expect(readFileSync(path).includes(token)).toBe(false)
  const decoder = createDecoder('1.21.11')
  const kept = [...readRecording(path)].slice(1, -1)
  expect(kept.flatMap(({ entry }) => decoder.decode(entry))).toMatchObject([
    { kind: 'encryption' },
    { rule: 'packet-unknown-id' },
  ])
})

test('a password is masked in the command, in its echo, in notes and in the reason for closing', () => {
  const path = record(
    [
      story[0],
      entry(0, { kind: 'action', at: 1, action: { kind: 'chat', text: '/login hunter2' } }),
      entry(0, packet(systemChat('1.21.11', 'Unknown command: login hunter2, or from-env'))),
      { kind: 'note', at: 2, note: { steps: ['Alice sent "/login hunter2"', '/register other1 other1'] } },
      entry(0, { kind: 'closed', at: 3, by: 'server', phase: 'play', reason: 'Wrong: hunter2' }),
    ],
    { secrets: ['from-env'] },
  )

  expect(readFileSync(path, 'latin1')).not.toMatch(/hunter2|from-env|other1/)
  const [, action, echo] = [...readRecording(path)]
  expect(action.entry.action.text).toBe('/login ***')
  expect(createDecoder('1.21.11').decode(echo.entry)).toEqual([
    { kind: 'system-chat', text: text('Unknown command: login *******, or ********') },
  ])
})

test('progress rises to the size of the file', () => {
  const path = record(Array(6).fill({ kind: 'note', at: 0, note: 'x'.repeat(100_000) }))
  const seen = []
  expect([...readRecording(path, (read, total) => seen.push(Math.round((100 * read) / total)))]).toHaveLength(
    7,
  )
  expect(seen).toEqual([44, 77, 100])
})
