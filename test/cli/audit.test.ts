import { expect, test } from 'vitest'
import { project } from './project.js'

async function audit(context, ...args) {
  const { code, stdout } = await project({}, context).onlooker(
    'audit',
    '--game-version',
    '1.12.2',
    '--settle',
    '100ms',
    '--skip',
    'whisper,whisper to the nick,/list,late viewer,/realname,/ignore,/seen,whisper to the real name,rejoin',
    ...args,
  )
  return { code, stdout }
}

test.concurrent.for([
  { args: ['--fault', 'click'], code: 1, leak: { surface: 'click', visible: true, accepted: false } },
  { args: ['--fault', 'click', '--accept', 'click'], code: 0, leak: { surface: 'click', accepted: true } },
  { args: ['--fault', 'team'], code: 0, leak: { surface: 'team', visible: false } },
  { args: ['--fault', 'team', '--strict'], code: 1, leak: { surface: 'team', visible: false } },
])('audit $args is exit $code', async ({ args, code, leak }, context) => {
  const result = await audit(context, '--format', 'json', ...args)

  expect(result.code).toBe(code)
  expect(JSON.parse(result.stdout).leaks[0]).toMatchObject({
    ...leak,
    evidence: expect.stringContaining('Alice'),
  })
})

test.concurrent('a leaky completion, and no other leak, says what was typed to get it', async (context) => {
  const { stdout } = await audit(context, '--format', 'json', '--fault', 'suggestion,click')

  const evidence = JSON.parse(stdout).leaks.map((leak) => leak.evidence)
  expect(evidence).toContain('suggest_command "/tell Alice " on the chat line "Shadow left the game"')
  expect(evidence.filter((text) => text.includes(' after '))).toEqual([
    'a completion offers "Alice" after "A", "/msg ", "/msg A", "/tell ", "/tell A", "/nickother ", "/nickother A", "/ignore " and 3 more',
  ])
})

test.concurrent('a nick that is refused fails the audit, which says so', async (context) => {
  expect(await audit(context, '--player', 'Guest', '--dialect', 'nicked')).toEqual({
    code: 1,
    stdout: expect.stringMatching(/^The nick never took effect.*\n.*no-permission/),
  })
})

test.for([
  ['--nick', 'alice'],
  ['--viewer', 'Alice'],
  ['--accept', 'tabs'],
  ['--skip', 'chats'],
])('audit %j is bad usage', async (args, context) => {
  expect((await audit(context, ...args)).code).toBe(2)
})
