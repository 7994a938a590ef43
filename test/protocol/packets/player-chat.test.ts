import { createSign, generateKeyPairSync } from 'node:crypto'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { text } from '../../../src/text/component.js'
import { alice, bob, connection, from, onVersions, rejection, spawnFields, tagged } from '../wire.js'

const { concat } = createRequire(import.meta.url)('minecraft-protocol/src/transforms/binaryStream.js')

const shout = { translation_key: '%s shouts %s', parameters: ['sender', 'content'], style: { bold: true } }
const decoration = {
  name: 'game:shout',
  key: '%s shouts %s',
  parameters: ['sender', 'content'],
  style: { bold: true },
}

/** A connection whose registry has one chat type, with id 0. */
function joined(version) {
  const client = connection(version)
  const element = { chat: version === '1.19' ? { decoration: shout } : shout }
  const codec = { 'minecraft:chat_type': { value: [{ name: 'game:shout', id: 0, element }] } }
  const entries = [{ key: 'game:shout', value: tagged(element) }]
  if (from('1.20.2', version)) {
    client.send(
      'registry_data',
      { codec: tagged(codec), id: 'minecraft:chat_type', entries },
      'configuration',
    )
  }
  client.send('login', spawnFields(version, { codec }))

  const say = ({ type = 0, ...fields } = {}) =>
    client.send('player_chat', {
      globalIndex: 0,
      senderUuid: alice,
      index: 0,
      plainMessage: 'hi',
      signedChatContent: '"hi"',
      timestamp: 5000n,
      salt: 9n,
      signature: from('1.19.3', version) ? undefined : Buffer.alloc(0),
      previousMessages: [],
      filterType: 0,
      type: from('1.21', version) && typeof type === 'number' ? { chatType: type } : type,
      senderName: '"Alice"',
      networkName: client.text('Alice'),
      ...fields,
    })
  return { ...client, say }
}

onVersions('1.19')('player chat takes its decoration from the registry on %s', (version) => {
  const client = joined(version)
  expect(client.say({ unsignedChatContent: client.text('HI') })).toEqual([
    {
      kind: 'player-chat',
      decoration,
      senderUuid: alice,
      senderName: text('Alice'),
      content: text('hi'),
      unsignedContent: text('HI'),
      globalIndex: from('1.21.5', version) ? 0 : undefined,
    },
  ])
  expect(client.say({ type: 1 })).toMatchObject([rejection('chat-type-unknown', 'disconnect')])
})

onVersions('1.19.3')('disguised and filtered chat on %s', (version) => {
  const client = joined(version)
  const type = from('1.21', version) ? { chatType: 0 } : 0
  const [message, name, target] = ['hi', 'Server', 'Bob'].map(client.text)
  expect(client.send('profileless_chat', { message, type, name, target })).toEqual([
    {
      kind: 'player-chat',
      decoration,
      content: text('hi'),
      senderName: text('Server'),
      targetName: text('Bob'),
    },
  ])
  expect(client.say({ filterType: 1 })[0].filter).toBe('all')
  expect(client.say({ filterType: 2, filterTypeMask: [0b110n, 1n] })[0].filter).toEqual([1, 2, 64])
})

test('bots that are sent one registry share it', () => {
  expect(joined('1.20.1').say()[0].decoration).toBe(joined('1.20.1').say()[0].decoration)
  expect(joined('26.1').say()[0].decoration).toBe(joined('26.1').say()[0].decoration)
})

test('a chat type may be only the name of a vanilla one, or be inline', () => {
  const client = joined('1.21.4')
  client.send(
    'registry_data',
    { id: 'minecraft:chat_type', entries: [{ key: 'minecraft:msg_command_outgoing' }] },
    'configuration',
  )
  expect(client.say()[0].decoration).toEqual({
    name: 'msg_command_outgoing',
    key: 'commands.message.display.outgoing',
    parameters: ['target', 'content'],
    style: { color: 'gray', italic: true },
  })

  // The schema numbers the parameters content, sender, target. The game has sender, target, content.
  const inline = { translationKey: '%s', parameters: ['target'], style: tagged({ color: 'red' }) }
  const { key, style } = client.say({ type: { data: { chat: inline, narration: inline } } })[0].decoration
  expect({ key, style }).toEqual({ key: '%s', style: { color: 'red' } })
})

const signature = (fill) => Buffer.alloc(256, fill)
const base64 = (fill) => signature(fill).toString('base64')

onVersions('1.19.3')('signatures are cited by their place in the cache on %s', (version) => {
  const client = joined(version)
  const deleted = (place) => client.send('hide_message', { id: place + 1 })[0]
  client.say({ signature: signature(1) })
  client.say({ signature: signature(2) })
  client.say({ signature: signature(3), previousMessages: [{ id: 2 }, { id: 0, signature: signature(4) }] })

  expect([0, 1, 2, 3].map((place) => deleted(place).signature)).toEqual([3, 4, 1, 2].map(base64))
  expect(deleted(4)).toMatchObject(rejection('chat-signature-uncached', 'disconnect'))
  expect(client.say({ previousMessages: [{ id: 9 }] }).at(-1)).toMatchObject(
    rejection('chat-signature-uncached', 'disconnect'),
  )
  client.send('login', spawnFields(version))
  expect(deleted(0)).toMatchObject(rejection('chat-signature-uncached', 'disconnect'))
})

test('the cache holds 128 signatures', () => {
  const client = joined('1.21.4')
  for (let fill = 0; fill < 130; fill++) client.say({ signature: signature(fill) })
  expect(client.send('hide_message', { id: 128 })).toEqual([{ kind: 'chat-delete', signature: base64(2) }])
  expect(client.send('hide_message', { id: 129 })).toMatchObject([{ rule: 'chat-signature-uncached' }])
})

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
const keyBytes = publicKey.export({ type: 'spki', format: 'der' })

/** Lays the message out as minecraft-protocol does when a bot signs for a real server. */
function signed(index, plainMessage = 'hi', seen = []) {
  const layout = concat(
    ...['i32', 1, 'UUID', alice, 'UUID', bob, 'i32', index, 'i64', 9n, 'i64', 5n],
    ...[
      'i32',
      Buffer.byteLength(plainMessage),
      'pstring',
      plainMessage,
      'i32',
      seen.length,
      'buffer',
      Buffer.concat(seen),
    ],
  )
  const previousMessages = seen.map((signature) => ({ id: 0, signature }))
  return {
    index,
    plainMessage,
    previousMessages,
    signature: createSign('RSA-SHA256').update(layout).sign(privateKey),
  }
}

test.each([
  ['rising indexes', [signed(0), signed(5, 'hé', [signature(1)])], undefined],
  ['the same message twice', [signed(1), signed(1)], undefined],
  ['a falling index', [signed(1), signed(0)], 'chat-chain-broken'],
  ['changed content', [{ ...signed(0), plainMessage: 'ho' }], 'chat-signature-invalid'],
  ['no signature', [{}], 'chat-signature-invalid'],
  ['a good message after a bad one', [{}, signed(1)], 'chat-signature-invalid'],
])('a chat session with %s', (_name, messages, rule) => {
  for (const [version, failure] of [
    ['1.19.3', 'disconnect'],
    ['1.20.1', 'disconnect'],
    ['1.20.2', 'error'],
    ['26.1', 'error'],
  ]) {
    const client = joined(version)
    const chatSession = { uuid: bob, publicKey: { expireTime: 0n, keyBytes, keySignature: Buffer.of(1) } }
    client.send('player_info', { action: { initialize_chat: true }, data: [{ uuid: alice, chatSession }] })
    const [chat, ...faults] = messages.map((message) => client.say(message)).at(-1)
    expect(chat.invalid).toBe(rule && true)
    expect(faults).toMatchObject(rule ? [rejection(rule, failure)] : [])
  }
})

test('on 1.19.2 a message cites the signature before it, which a header may stand in for', () => {
  const client = joined('1.19.2')
  const crypto = { timestamp: 0n, publicKey: keyBytes, signature: Buffer.of(1) }
  const entry = { uuid: alice, name: 'Alice', properties: [], gamemode: 0, ping: 0, crypto }
  client.send('player_info', { action: 'add_player', data: [entry] })
  const link = (previous, own) => ({
    senderUuid: alice,
    previousSignature: signature(previous),
    signature: signature(own),
  })

  expect(client.say(link(0, 1))).toHaveLength(1)
  expect(client.send('message_header', { ...link(1, 2), messageHash: Buffer.of(0) })).toEqual([])
  expect(client.say(link(2, 3))).toHaveLength(1)
  expect(client.say(link(4, 5))[1]).toMatchObject(rejection('chat-chain-broken', 'disconnect'))
  expect(client.send('hide_message', { signature: signature(3) })).toEqual([
    { kind: 'chat-delete', signature: base64(3) },
  ])
})

onVersions('1.19.1', '1.20.4')('server data tells of secure chat on %s', (version) => {
  const client = connection(version)
  const fields = { motd: client.text('Hi'), previewsChat: false, enforcesSecureChat: true }
  expect(client.send('server_data', fields)).toEqual([{ kind: 'secure-chat', enforced: true }])
})
