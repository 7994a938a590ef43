import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

/** Numbers from 0 to 1 that one seed always repeats. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

/**
 * A loopback front for a server. Each connection has its own delay in each direction, of up to half of `mostMs`, and
 * about every four seconds a spike, which holds back all that is sent for up to `mostMs`. Order is kept.
 */
export async function laggingLink(address: string, { seed = 1, mostMs = 600 } = {}) {
  const [host, port] = address.split(':')
  const random = seeded(seed)
  const sockets = new Set<Socket>()

  function carry(from: Socket, to: Socket) {
    const own = seeded(Math.floor(random() * 2 ** 31))
    const delayMs = (own() * mostMs) / 2
    let spike = { from: 0, until: Date.now() }
    let queue = Promise.resolve()
    const later = (act: () => void) => {
      const now = Date.now()
      while (spike.until <= now) {
        const start = spike.until + own() * 8000
        spike = { from: start, until: start + own() * mostMs }
      }
      const due = Math.max(now + delayMs, now >= spike.from ? spike.until : 0)
      queue = queue.then(async () => {
        if (due > Date.now()) await sleep(due - Date.now(), undefined, { ref: false })
        act()
      })
    }
    sockets.add(from)
    from
      .setNoDelay(true)
      .on('data', (data) => later(() => to.writable && to.write(data)))
      .on('end', () => later(() => to.end()))
      .on('error', () => later(() => to.destroy()))
      .on('close', () => sockets.delete(from))
  }

  const front = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect({ host, port: Number(port), allowHalfOpen: true })
    carry(near, far)
    carry(far, near)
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
