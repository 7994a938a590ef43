import { deflateSync } from 'node:zlib'
import { varInt, withLength } from '../../src/link/varint.js'
import type { Peer } from './scripted-server.js'

const inPlay = (then: (peer: Peer) => unknown) => (peer: Peer) =>
  peer.admit({ place: false }).then(() => then(peer))
const deflated = (claimed: number, packet: Buffer) =>
  withLength(Buffer.concat([varInt(claimed), deflateSync(packet)]))

export const deepJson = `${'{"text":"","extra":['.repeat(10_000)}"x"${']}'.repeat(10_000)}`
export const deepNbt = Buffer.from(
  `\x0a${'\x08\0\x04text\0\0\x09\0\x05extra\x0a\0\0\0\x01'.repeat(10_000)}${'\0'.repeat(10_001)}`,
)

const emptyLists = Buffer.from(`090900000064${'0000ffffff'.repeat(100)}`, 'hex')

/** Ports with no Minecraft server behind them, and what the message must say. */
export const badPorts: [string, (socket) => unknown, RegExp][] = [
  ['silent', () => {}, /took the connection but sent no(thing| status) within/],
  [
    'a web server',
    (socket) => socket.once('data', () => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n')),
    /is a web server, not a Minecraft server/,
  ],
  ['an SSH server', (socket) => socket.write('SSH-2.0-OpenSSH_9.2\r\n'), /is an SSH server/],
  [
    'hanging up',
    (socket) => socket.resume().end(),
    /closed the connection (during login|when .* enable-status=false)/,
  ],
  [
    'sending noise',
    (socket) => socket.write(Buffer.alloc(64, 0xff)),
    /longer than the game's limit of 2 MiB/,
  ],
]

/** Servers on 1.21.11 that break off a join. */
export const badServers: [string, (peer: Peer) => unknown, RegExp][] = [
  ['cuts the login', (peer) => peer.socket.resetAndDestroy(), /cut the connection during login/],
  [
    'cuts configuration',
    (peer) => peer.logIn().then(() => peer.socket.end()),
    /closed the connection during configuration/,
  ],
  ['cuts play', inPlay((peer) => peer.socket.end()), /closed the connection during play/],
  [
    'truncates a packet',
    inPlay((peer) => peer.socket.end(Buffer.from([100, 0, 1]))),
    /in the middle of a packet/,
  ],
  ['sends an oversized packet', inPlay((peer) => peer.socket.write(varInt(2 ** 30))), /limit of 2 MiB/],
  [
    'claims a gigabyte',
    inPlay((peer) => peer.socket.write(deflated(2 ** 30, Buffer.alloc(9)))),
    /limit of 8 MiB/,
  ],
  [
    'hides 16 MiB in a small packet',
    inPlay((peer) => peer.socket.write(deflated(300, Buffer.alloc(2 ** 24)))),
    /does not inflate to the 300 bytes/,
  ],
  [
    'sends what is not deflated',
    inPlay((peer) => peer.socket.write(Buffer.from([4, 100, 1, 2, 3]))),
    /does not inflate/,
  ],
  ['sends an empty packet', inPlay((peer) => peer.socket.write(Buffer.alloc(1))), /a packet is empty/],
  [
    'sends an unknown login packet',
    (peer) => peer.client.writeRaw(Buffer.from([0x55])),
    /no packet 0x55 during login/,
  ],
  [
    'sends an undecodable login',
    (peer) => peer.writeBytes('success', Buffer.alloc(3)),
    /its success packet is not valid on 1.21.11/,
  ],
  [
    'sends an undecodable teleport',
    inPlay((peer) => peer.writeBytes('position', Buffer.alloc(3))),
    /its position packet is not valid/,
  ],
  [
    'sends a key that is no key',
    (peer) =>
      peer.write('encryption_begin', {
        serverId: '',
        publicKey: Buffer.alloc(9),
        verifyToken: Buffer.alloc(4),
        shouldAuthenticate: false,
      }),
    /its encryption_begin packet is not valid/,
  ],
  [
    'sends lists that claim 16 million entries of no size',
    inPlay((peer) =>
      peer.writeBytes(
        'add_resource_pack',
        Buffer.concat([Buffer.alloc(18), Buffer.from([0, 1]), emptyLists]),
      ),
    ),
    /its add_resource_pack packet is not valid/,
  ],
  [
    'refuses with a reason 10,000 deep',
    (peer) => peer.write('disconnect', { reason: deepJson }),
    /a reason that no client can read/,
  ],
  [
    'kicks with a reason 10,000 deep',
    inPlay((peer) => peer.writeBytes('kick_disconnect', deepNbt)),
    /a reason that no client can read/,
  ],
]
