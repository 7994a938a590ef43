import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import protocol from 'minecraft-protocol'

export const animatedVersion = '1.21.4'

const serializer = protocol.createSerializer({ state: 'play', isServer: true, version: animatedVersion })
const text = (value: string) => ({ type: 'string', value })

function framed(name: string, params: object) {
  const packet = serializer.createPacketBuffer({ name, params })
  if (packet.length > 0x7f) throw new Error('The length must fit one byte.')
  return Buffer.concat([Buffer.from([packet.length]), packet])
}

/** The length of the first packet with its prefix, or 0 while it is incomplete. */
function firstLength(stream: Buffer) {
  for (let at = 0, length = 0; at < stream.length; at++) {
    length |= (stream[at] & 0x7f) << (7 * at)
    if (stream[at] < 0x80) return at + 1 + length <= stream.length ? at + 1 + length : 0
  }
  return 0
}

function frameAt(tick: number) {
  const team = (name: string, prefix: string, suffix: string) =>
    framed('teams', {
      team: name,
      mode: 2,
      name: text(name),
      friendlyFire: 0,
      nameTagVisibility: 'always',
      collisionRule: 'always',
      formatting: 15,
      prefix: text(prefix),
      suffix: text(suffix),
    })
  const seconds = ` ${Math.floor(Date.now() / 1000) % 1000}s`
  return Buffer.concat([
    team('1vip', `§${'c6ea9d5'[tick % 7]}[VIP] `, ''),
    team('2member', '', seconds),
    framed('playerlist_header', { header: text('Welcome'.slice(0, 1 + (tick % 7))), footer: text(seconds) }),
  ])
}

/**
 * A loopback front for the practice server that adds what TAB often does: a rank in changing colours, a clock after
 * members' names, and a header that types itself. Each viewer's animation starts when they join.
 */
export async function animatingFront(address: string) {
  const [host, port] = address.split(':')
  const sockets = new Set<Socket>()
  const front = createServer((near) => {
    const far = connect({ host, port: Number(port) })
    let pending = Buffer.alloc(0)
    let timer: NodeJS.Timeout | undefined
    let tick = 0
    const animate = () => near.writable && near.write(frameAt(tick++))
    near.pipe(far)
    far.on('data', (data: Buffer) => {
      pending = Buffer.concat([pending, data])
      for (let length; (length = firstLength(pending)); pending = pending.subarray(length)) {
        near.write(pending.subarray(0, length))
        // The guests' team is the last to be made.
        if (timer || !pending.subarray(0, length).includes('3guest')) continue
        timer = setInterval(animate, 300)
        animate()
      }
    })
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket.setNoDelay(true))
      socket
        .on('error', () => {})
        .on('close', () => {
          clearInterval(timer)
          sockets.delete(socket)
          other.end()
        })
    }
  }).listen(0, '127.0.0.1')
  await once(front, 'listening')
  return {
    address: `127.0.0.1:${(front.address() as AddressInfo).port}`,
    close() {
      front.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
