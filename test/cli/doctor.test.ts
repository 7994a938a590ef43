import { expect, test } from 'vitest'
import { listen, serve } from '../link/scripted-server.js'
import { project } from './project.js'

const echo = async (peer) => {
  await peer.admit()
  peer.say(`<${peer.name}> ${await peer.nextChat()}`)
}

test('doctor ticks every step on a healthy server', async () => {
  const { address } = await serve('1.8.8', echo)
  const { code, stdout, stderr } = await project().onlooker('doctor', address)

  expect(
    stdout
      .replace(/port \d+/, 'port P')
      .replace(/\d+ ms/, 'N ms')
      .replace(/\(\d+\)/, '(N)'),
  ).toBe(
    [
      '✓ resolve  127.0.0.1',
      '✓ connect  port P is open',
      '✓ ping     "1.8.8", N ms',
      '✓ version  1.8.8',
      '✓ login    as Onlooker on 1.8.8',
      '✓ spawn    at 0, 64, 0 in world 0, survival mode',
      '✓ chat     "<Onlooker> Onlooker is checking chat (N)"\n',
    ].join('\n'),
  )
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
})

test.each([
  {
    step: 'ping',
    code: 3,
    fix: 'is a web server',
    start: () => listen((socket) => socket.end('HTTP/1.1 400\r\n')),
  },
  {
    step: 'version',
    code: 3,
    fix: 'ViaBackwards',
    start: () => serve('1.8.8', echo, { claims: () => ({ name: '26.3', protocol: 777 }) }),
  },
  {
    step: 'login',
    code: 3,
    fix: '/whitelist add',
    start: () => serve('1.8.8', (peer) => peer.kick('You are not whitelisted')),
  },
  {
    step: 'spawn',
    code: 3,
    fix: 'max-players',
    start: () => serve('1.8.8', (peer) => peer.logIn().then(() => peer.kick('The server is full!'))),
  },
  {
    step: 'chat',
    code: 1,
    fix: 'ONLOOKER_PASSWORD_ONLOOKER',
    start: () =>
      serve('1.8.8', async (peer) => {
        await peer.admit()
        await peer.nextChat()
        peer.say('Please login: /login <password>')
        peer.kick('Login timeout exceeded')
      }),
  },
])('doctor stops at $step with the fix', async ({ step, code, fix, start }) => {
  const ended = await project().onlooker('doctor', (await start()).address, '--format', 'json')

  const { steps } = JSON.parse(ended.stdout)
  expect(steps.find(({ result }) => result !== 'passed')).toEqual({
    step,
    result: 'failed',
    detail: expect.stringContaining(fix),
  })
  expect(ended.code).toBe(code)
})
