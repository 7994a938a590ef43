import { constants, generateKeyPairSync, privateDecrypt, verify } from 'node:crypto'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join as joinPath } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { leaseAccount } from '../../src/link/accounts.js'
import { signedArgumentOf } from '../../src/link/signed-arguments.js'
import { log } from '../../src/support/log.js'
import { join } from './join.js'
import { serve } from './scripted-server.js'

const require = createRequire(import.meta.url)
const keys = generateKeyPairSync('rsa', { modulusLength: 2048 })
const publicKey = keys.publicKey.export({ type: 'spki', format: 'der' })
const uuid = '11111111-2222-4333-8444-555555555555'

async function encrypt(peer, shouldAuthenticate: boolean) {
  peer.write('encryption_begin', {
    serverId: '',
    publicKey,
    verifyToken: Buffer.alloc(4),
    shouldAuthenticate,
  })
  const { sharedSecret } = await peer.next('encryption_begin')
  // Node 20 no longer undoes this padding itself.
  const padded = privateDecrypt({ key: keys.privateKey, padding: constants.RSA_NO_PADDING }, sharedSecret)
  peer.client.setEncryption(padded.subarray(-16))
}

/** Stands in for Microsoft and for Mojang's session server. */
function stubMicrosoft(signIn) {
  const folder = mkdtempSync(joinPath(tmpdir(), 'onlooker-'))
  const sessionJoin = vi.fn((...args) => args.at(-1)())
  const spies = [
    vi
      .spyOn(require('prismarine-auth').Authflow.prototype, 'getMinecraftJavaToken')
      .mockImplementation(signIn),
    vi.spyOn(require('yggdrasil'), 'server').mockReturnValue({ join: sessionJoin }),
  ]
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore()
    rmSync(folder, { recursive: true })
  })
  return { tokenFolder: joinPath(folder, 'tokens'), sessionJoin }
}

test('online mode refuses an offline bot, and the message names both ways out', async () => {
  const server = await serve('1.21.11', (peer) => encrypt(peer, true))
  await expect(join(server)).rejects.toThrow(/in online mode.*Set online-mode=false.*"accounts"/)
})

test('an offline bot takes encryption that needs no account', async () => {
  const server = await serve('1.21.11', (peer) => encrypt(peer, false).then(() => peer.admit()))
  const { trace } = await join(server)
  expect(trace.map((entry) => entry.milestone)).toContain('encrypted')
})

test('a role joins under its Microsoft account, and signs its chat', async () => {
  const profileKeys = {
    public: keys.publicKey,
    private: keys.privateKey,
    expiresOn: new Date(9e12),
    signatureV2: Buffer.alloc(8),
  }
  const { tokenFolder, sessionJoin } = stubMicrosoft(async () => ({
    token: 'secret-token',
    profile: { id: uuid.replaceAll('-', ''), name: 'RealName' },
    certificates: { profileKeys },
  }))
  const server = await serve('1.21.11', async (peer) => {
    await encrypt(peer, true)
    await peer.logIn(uuid)
    await peer.enterWorld()
  })

  const { link, trace, send } = await join(server, { accounts: { Alice: 'first' }, tokenFolder })
  await send('hi')

  const { sessionUUID } = await server.peers[0].next('chat_session_update')
  const { signature, salt, timestamp } = await server.peers[0].next('chat_message')
  const long = (value) => BigInt.asUintN(64, BigInt(value)).toString(16).padStart(16, '0')
  const signed = `00000001${uuid}${sessionUUID}00000000${long(salt)}${long(BigInt(timestamp) / 1000n)}00000002686900000000`
  expect(verify('sha256', Buffer.from(signed.replaceAll('-', ''), 'hex'), keys.publicKey, signature)).toBe(
    true,
  )
  expect(link.name).toBe('RealName')
  expect(sessionJoin.mock.calls[0][0]).toBe('secret-token')
  expect(statSync(tokenFolder).mode & 0o777).toBe(0o700)
  expect(JSON.stringify(trace)).not.toContain('secret-token')
})

test('chat keys that do not come are asked for again, and then named in a warning', async () => {
  const signIn = vi.fn(async () => ({
    token: 't',
    profile: { id: uuid.replaceAll('-', ''), name: 'RealName' },
  }))
  const { tokenFolder } = stubMicrosoft(signIn)
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())

  await join(await serve('1.8.8'), { accounts: ['keyless'], tokenFolder })

  expect(signIn).toHaveBeenCalledTimes(2)
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('no chat keys for keyless'))
})

test('a failed sign-in quotes no response', async () => {
  const { tokenFolder } = stubMicrosoft(() =>
    Promise.reject(new Error('401 Unauthorized {"token":"secret"}')),
  )
  await expect(join(await serve('1.8.8'), { accounts: ['first'], tokenFolder })).rejects.toThrow(
    'Microsoft sign-in failed for first: 401 Unauthorized. Check that the account owns',
  )
})

test('a pool gives a role its account again, and says when it has run out', () => {
  const pool = ['one', 'two']
  const [alice, bob] = [leaseAccount('Alice', pool), leaseAccount('Bob', pool)]
  expect(() => leaseAccount('Carol', pool)).toThrow('Carol needs an account, but all 2 are in use')
  alice.release()
  bob.release()

  const again = leaseAccount('Bob', pool)
  again.release()
  expect([alice.account, bob.account, again.account]).toEqual(['one', 'two', 'two'])
  expect(leaseAccount('constructor', { Alice: 'one' })).toBeUndefined()
})

test.each([
  ['msg Bob hello there', { name: 'message', text: 'hello there' }],
  ['tell Bob hi', { name: 'message', text: 'hi' }],
  ['msg Bob', undefined],
  ['nick Shadow', undefined],
])('of /%s an account signs %j', (command, expected) => {
  const nodes = [
    { children: [1, 4] },
    { children: [2], extraNodeData: { name: 'msg' } },
    { children: [3], extraNodeData: { name: 'targets', parser: 'minecraft:entity' } },
    { children: [], extraNodeData: { name: 'message', parser: 'minecraft:message' } },
    { children: [], redirectNode: 1, extraNodeData: { name: 'tell' } },
  ]
  expect(signedArgumentOf({ rootIndex: 0, nodes }, command)).toEqual(expected)
})
