import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { project } from './project.js'

const example = fileURLToPath(new URL('../../docs/examples/TAB', import.meta.url))
const config = readFileSync(`${example}/config.yml`, 'utf8')

test('the example folder matches the practice server', async () => {
  const { code, stdout } = await project().onlooker(
    'check-tab',
    example,
    '--name',
    'Alice,Bob',
    '--group',
    'Alice=vip',
    '--within',
    '30s',
  )

  expect(stdout).toMatch(/✓ +nametag Alice +groups.yml:6 +"\[VIP] Alice" +"\[VIP] Alice"/)
  expect(code).toBe(0)
})

test('a flag that names nobody online gets a warning, which leaves the verdict alone', async () => {
  const { code, stderr } = await project().onlooker(
    'check-tab',
    example,
    ...['--name', 'Alice', '--only', 'footer', '--group', 'Alcie=vip', '--group', 'alice=vip'],
    ...['--permission', 'Zed=tab.staff', '--permission', 'tab.chat', '--set', 'a@Zed=1', '--set', 'b=2'],
  )

  expect(stderr.trim().split('\n')).toEqual([
    '--group names "Alcie", but no bot has or sees that name. Did you mean "Alice"?',
    '--permission names "Zed", but no bot has or sees that name.',
    '--set names "Zed", but no bot has or sees that name.',
  ])
  expect(code).toBe(0)
})

test('a changed line exits with 1, and is named in the JSON', async () => {
  const { onlooker } = project({ 'TAB/config.yml': config.replace('&7Type', '&8Type') })

  const { code, stdout } = await onlooker(
    'check-tab',
    'TAB',
    '--name',
    'Bob',
    '--only',
    'footer',
    '--format',
    'json',
  )

  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    comparisons: [
      {
        viewer: 'Bob',
        surface: 'footer',
        status: 'differs',
        line: 9,
        note: 'Character 1 ("T") is gray, not dark_gray.',
      },
    ],
  })
  expect(code).toBe(1)
})

test('a preview takes values from flags and the config, and --strict counts its warnings', async () => {
  const { onlooker } = project({
    'onlooker.config.yaml': 'placeholders: {eco_coins: 5}\ntab: {groups: {Bob: vip}}',
    'TAB/config.yml': `header-footer: {header: ["%group% %eco_coins% %vault_rank%\\e", "5% %player%"]}\nmysql: {password: hunter2}`,
  })

  const { code, stdout } = await onlooker(
    'check-tab',
    'TAB',
    '--preview',
    '--name',
    'Bob',
    '--set',
    'vault_rank@Bob=King',
    '--strict',
  )

  expect(stdout).toContain('vip 5 King\\u001b')
  expect(stdout).toMatch(/config.yml:1: warning: A stray %/)
  expect(stdout).not.toContain('hunter2')
  expect(code).toBe(1)
})

test.each([
  [['missing'], 'missing does not exist'],
  [[example, '--set', 'rank'], 'must be NAME=VALUE'],
  [[example, '--only', 'sidbar'], 'Did you mean "sidebar"?'],
  [[example, '127.0.0.1:1', '--preview'], 'takes no address'],
])('%j is bad usage', async (args, message) => {
  const { code, stderr } = await project().onlooker('check-tab', ...args)

  expect(stderr).toContain(message)
  expect(code).toBe(2)
})
