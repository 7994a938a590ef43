import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { checkTab } from '../../../src/checks/tab/public.js'
import { project } from '../../cli/project.js'
import { judge, recordingOf, tracesOf } from './recordings.js'

const example = fileURLToPath(new URL('../../../docs/examples/TAB', import.meta.url))

test('a check and its recording give the same report', async () => {
  const record = `${project().folder}/check.onlooker`
  const options = { folder: example, name: ['Alice', 'Bob'], group: ['Alice=vip'], within: '30s' } as const

  const live = await checkTab({ ...options, record })

  expect(live.ok).toBe(true)
  expect(await checkTab({ ...options, recording: record })).toEqual(live)
  expect(process.exitCode).toBeUndefined()
})

test('an animation is followed while the bots join, and a frame that never came is listed', async () => {
  const { folder } = project({
    'config.yml':
      'header-footer: {designs: {a: {header: ["%animation:a%"], footer: ["&7Type /help for the commands"]}}}',
    'animations.yml': 'a: {change-interval: 50, texts: [Other, "&6Onlooker practice server"]}',
  })

  const report = await checkTab({ folder, name: ['Alice'], within: '30s' })

  expect(report).toMatchObject({ ok: true, unchecked: ['the frames of %animation:a% that did not show'] })
})

test('a packet that would disconnect a client fails a check in which all matches, unless it is allowed', async () => {
  const [alice, bob] = tracesOf('unchanged')
  // The last packet again, with a byte left over.
  const last = bob.findLast(({ bytes }) => bytes.includes('Hello'))
  const broken = { ...last, at: bob.at(-1).at, bytes: Buffer.concat([last.bytes, Buffer.of(0)]) }
  const recording = recordingOf([alice, [...bob, broken]])

  const report = await judge('unchanged', { recording })

  expect(report).toMatchObject({ ok: false, causes: [], problems: [{ viewer: 'Bob' }] })
  const config = `${project({ 'a.yaml': `allow: [${report.problems[0].rule}]` }).folder}/a.yaml`
  expect((await judge('unchanged', { recording, config })).ok).toBe(true)
})

test('a part that was asked for and that no bot could look at does not pass', async () => {
  const report = await judge('many-features-all-1.8.8', { only: ['header', 'bossBars'] })

  expect(report).toMatchObject({ ok: false, causes: [], unseen: ['bossBars'] })
})

test('what is not compared is listed', async () => {
  expect((await judge('layout-global')).unchecked).toEqual([
    '%online%',
    'global-playerlist',
    "the skins of a layout, and its players' pings",
  ])
})

test.each([
  [
    { name: ['Alice', 'Zed'] },
    'has no moment with Alice and Zed in the game together. Its bots are: Alice, Bob.',
  ],
  [{ name: [] }, 'at least one viewer'],
  [{ server: '127.0.0.1:1' }, 'takes no address'],
  [{ recording: `${example}/config.yml` }, 'is not an Onlooker recording'],
])('%j is refused', async (options, message) => {
  await expect(judge('unchanged', options)).rejects.toThrow(message)
})
