import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { connect, explore, startPracticeServer } from '../../src/index.js'
import { project } from '../cli/project.js'
import { animatedVersion, animatingFront } from './animating-front.js'
import { laggingLink } from './lagging-link.js'
import { startMinestom } from './minestom/start.js'

const out = mkdtempSync(join(tmpdir(), 'onlooker-'))
afterAll(() => rmSync(out, { recursive: true }))

const timeout = 240_000
const found = {
  // The slowest starts first.
  'false-unnick': 'truthful',
  hover: 'hidden',
  'stale-nametag': 'hidden',
  'vanish-entry': 'gone',
  'vanish-count': 'gone',
  'vanish-suggestion': 'gone',
  'false-renick': 'truthful',
  'false-success': 'truthful',
  'kicking-packet': 'harmless',
}
const scenarios: Record<string, string> = {}

describe('searches', { timeout, concurrent: true }, () => {
  test.for(Object.entries(found))('find %s once', async ([fault, rule], { expect }) => {
    const { findings, leftBehind } = await explore({
      fault: [fault],
      vanish: true,
      seed: 1,
      steps: 19,
      out: join(out, fault),
    })

    expect(findings.map((finding) => finding.rule)).toEqual([rule])
    expect(leftBehind).toEqual(fault === 'false-unnick' ? expect.arrayContaining(['Alice']) : [])
    scenarios[fault] = readFileSync(findings[0].scenario!, 'utf8')
  })

  test('find nothing through animation and lag, and leave no nick', async ({ expect }) => {
    const server = await startPracticeServer({ style: 'leak-free', gameVersion: animatedVersion })
    const animated = await animatingFront(server.address)
    const lagging = await laggingLink(animated.address, { mostMs: 100 })
    try {
      const report = await explore({ server: lagging.address, vanish: true, seed: 1, steps: 21, out })

      expect(report).toMatchObject({ passed: true, findings: [] })
      expect(report.learned).toContainEqual({
        aspect: 'tab',
        ignores: 'colors',
        because: 'it changes by itself',
      })
      const alice = await connect({ server: server.address, name: 'Alice' })
      expect(alice.tab.lines()).toEqual(['[VIP] Alice'])
    } finally {
      lagging.close()
      animated.close()
      await server.close()
    }
  })

  test('do not pass when no nick takes effect', async ({ expect }) => {
    const { passed, failures, findings } = await explore({
      style: 'leak-free',
      player: ['Guest'],
      steps: 20,
      out,
    })

    expect({ passed, findings }).toEqual({ passed: false, findings: [] })
    expect(failures).toEqual([expect.stringContaining('No nick took effect')])
  })

  test('find a leak on Minestom', async ({ expect }) => {
    const server = await startMinestom({ features: ['NickPlugin'], properties: { 'nick.faults': 'hover' } })
    try {
      const { findings } = await explore({
        server: server.address,
        dialect: ['nicked'],
        seed: 1,
        steps: 13,
        out,
      })

      expect(findings.map(({ faults }) => faults.map(({ aspect }) => aspect))).toEqual([['hover']])
    } finally {
      await server.close()
    }
  })
})

test('each scenario fails with its fault, and passes without it', { timeout }, async () => {
  const withPractice = (practice: string, text: string) =>
    text.replace(/^name: .*/m, `name: x\npractice: ${practice}`)
  const { onlooker } = project(
    Object.fromEntries(
      Object.keys(found).flatMap((fault) => [
        [`broken/${fault}.scenario.yaml`, withPractice(`{ faults: [${fault}] }`, scenarios[fault])],
        [`mended/${fault}.scenario.yaml`, withPractice('{ style: leak-free }', scenarios[fault])],
      ]),
    ),
  )

  const [broken, mended] = await Promise.all(
    ['broken', 'mended'].map((folder) => onlooker('run', folder, '--no-record')),
  )

  expect(broken.stdout).toMatch(/Tests +9 failed \(9\)/)
  expect(mended.stdout).toMatch(/Tests +9 passed \(9\)/)
  expect(mended.stdout + mended.stderr).not.toContain('Warning')
})

test("Ctrl-C keeps what a user's rule has found", { timeout }, async () => {
  const { start, folder } = project({
    'onlooker.config.yaml': 'setupFiles: [rules.ts]\ntimeouts: { expect: 500ms }',
    'rules.ts': `import { defineRule } from 'onlooker'
      defineRule('no-ravens', (viewer) => viewer.tab.lines().includes('Raven') && 'a raven is listed')`,
  })
  const { child, ended } = start([
    'explore',
    '--style',
    'leak-free',
    '--for',
    '10m',
    '--out',
    'found',
    '--no-new-names',
  ])
  onTestFinished(() => void child.kill('SIGKILL'))
  await vi.waitFor(
    () => expect(readdirSync(join(folder, 'found'))).toContain('no-ravens-nick.scenario.yaml'),
    { timeout },
  )

  child.kill('SIGINT')

  const { code, stdout } = await ended
  expect(code).toBe(1)
  expect(stdout).toMatch(/a raven is listed[^]*The search was interrupted/)
})
