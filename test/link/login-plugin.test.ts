import nbt from 'prismarine-nbt'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { log } from '../../src/support/log.js'
import { join } from './join.js'
import { serve } from './scripted-server.js'

afterEach(() => vi.unstubAllEnvs())

const loginPrompt = '§cPlease, login with the command: /login <password>'
const registerPrompt =
  '§3Please, register to the server with the command: /register <password> <ConfirmPassword>'
const leaks = (trace, secret: string) =>
  trace.some((entry) => (entry.bytes ?? JSON.stringify(entry)).includes(secret))

/** Says each line in turn, with a wait for the bot's command in between. */
function converse(version: string, ...turns: string[][]) {
  const heard: string[] = []
  const server = serve(version, async (peer) => {
    await peer.admit()
    for (const [index, lines] of turns.entries()) {
      if (index > 0) heard.push(await peer.nextChat())
      for (const line of lines) peer.say(line)
    }
  })
  return { server, heard }
}

describe('a login in chat', () => {
  test.each([
    ['1.8.8', [[loginPrompt, loginPrompt], ['Successful login!']], ['/login hunter$&2']],
    [
      '1.21.11',
      [[registerPrompt], ['Successfully registered!', 'Successful login!']],
      ['/register hunter$&2 hunter$&2'],
    ],
    [
      '1.8.8',
      [['Use /register <password>'], ['Successfully registered!', loginPrompt], ['Successful login!']],
      ['/register hunter$&2', '/login hunter$&2'],
    ],
    ['1.8.8', [['Logged-in due to Session Reconnection.']], []],
    [
      '1.8.8',
      [['<Mallory> type /register <a> <b>', loginPrompt], ['Successful login!']],
      ['/login hunter$&2'],
    ],
  ])('on %s, %j is answered before the bot is ready', async (version, turns, commands) => {
    vi.stubEnv('ONLOOKER_PASSWORD', 'for-the-others')
    vi.stubEnv('ONLOOKER_PASSWORD_ALICE', 'hunter$&2')
    const { server, heard } = converse(version, ...turns)

    const { trace, chat } = await join(await server)

    expect(heard).toEqual(commands)
    expect(chat().at(-1)).toBe(turns.flat().at(-1))
    expect(leaks(trace, 'hunter')).toBe(false)
  })

  test("a plugin's own command and words come from the config", async () => {
    const { server, heard } = converse('1.8.8', ['Bitte melde dich an'], ['Willkommen zurück'])
    const login = { command: '/anmelden {password}', success: 'Willkommen' }

    const { trace } = await join(await server, { password: 'hunter22', login })

    expect(heard).toEqual(['/anmelden hunter22'])
    expect(leaks(trace, 'hunter22')).toBe(false)
  })

  test('a wrong password fails the join, and is not quoted', async () => {
    const { server } = converse('1.8.8', [loginPrompt], ['Wrong password: hunter22'])
    const error = await join(await server, { password: 'hunter22' }).catch((thrown) => thrown)

    expect(error.message).toMatch(
      /said: "Wrong password: \*+". Check ONLOOKER_PASSWORD_ALICE or ONLOOKER_PASSWORD/,
    )
  })

  test('with no password the bot warns, and the kick names the variable', async () => {
    const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const server = await serve('1.8.8')
    const { closed } = await join(server)

    server.peers[0].say(loginPrompt)
    server.peers[0].say(loginPrompt)
    server.peers[0].kick('Login timeout exceeded')

    expect((await closed).reason).toContain('as ONLOOKER_PASSWORD_ALICE or ONLOOKER_PASSWORD')
    expect(warn).toHaveBeenCalledOnce()
  })

  test("a password typed by hand is in no bot's trace, even when the server repeats it", async () => {
    const server = await serve('1.21.11')
    const alice = await join(server)
    const spy = await join(server, { name: 'Spy' })

    await alice.send('/login typed-by-hand')
    const command = await server.peers[0].nextChat()
    for (const peer of server.peers) peer.say(`Alice: ${command}`)
    await Promise.all(server.peers.map((peer) => peer.sync()))

    expect(command).toBe('/login typed-by-hand')
    expect(spy.chat()).toEqual(['Alice: /login *************'])
    expect(leaks([...alice.trace, ...spy.trace], 'typed-by-hand')).toBe(false)
  })
})

describe('a dialog before play', () => {
  const button = (label: string, id: string) => ({
    label: nbt.string(label),
    action: nbt.comp({ type: nbt.string('minecraft:dynamic/custom'), id: nbt.string(id) }),
  })
  const field = (key: string) => ({
    type: nbt.string('minecraft:text'),
    key: nbt.string(key),
    label: nbt.string(key),
  })
  const dialog = (title: string, fields: string[], ...buttons) =>
    nbt.comp({
      type: nbt.string('minecraft:multi_action'),
      title: nbt.string(title),
      inputs: nbt.list(nbt.comp(fields.map(field))),
      actions: nbt.list(nbt.comp(buttons)),
    })
  const register = dialog(
    'Register',
    ['password', 'confirm'],
    button('Cancel', 'authme:prejoin-register/cancel'),
    button('Register', 'authme:prejoin-register/submit'),
  )
  const rules = dialog('Rules', [], button('Agree', 'rules:yes'), button('Leave', 'rules:no'))

  async function showing(...dialogs) {
    const clicks: string[] = []
    const server = await serve('1.21.11', async (peer) => {
      await peer.logIn()
      // minecraft-data has this packet's layout wrong, so it is read as bytes.
      for (const shown of dialogs) {
        peer.write('show_dialog', { dialog: shown })
        clicks.push(await peer.nextBytes(0x08))
      }
      await peer.enterWorld()
    })
    return { ...server, clicks }
  }

  test('is filled in and submitted', async () => {
    const server = await showing(register)
    await join(server, { password: 'pw123' })

    expect(server.clicks).toEqual([
      '\x1eauthme:prejoin-register/submit\x25\x0a\x08\0\x08password\0\x05pw123\x08\0\x07confirm\0\x05pw123\0',
    ])
  })

  test('has its button pressed when the config names it', async () => {
    const server = await showing(rules)
    await join(server, { dialogButtons: ['Agree'] })
    expect(server.clicks).toEqual(['\x09rules:yes\x02\x0a\0'])
  })

  test.each([
    [[register], {}, "The server asks Alice to log in. Put the bot's password in the environment"],
    [[register, register], { password: 'pw123' }, 'The dialog "Register" did not take the password'],
    [
      [rules],
      { joinTimeout: '3s', gameVersion: '1.21.11' },
      'Name the button to press in "dialogButtons"; it has: "Agree", "Leave".',
    ],
  ])('that cannot be passed is explained (%#)', async (dialogs, options, message) => {
    await expect(join(await showing(...dialogs), options)).rejects.toThrow(message)
  })
})
