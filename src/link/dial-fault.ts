import { formatMs } from '../support/duration.js'
import { type Endpoint, formatEndpoint } from './address.js'
import { Channel } from './channel.js'

/** Connects and hangs up. Resolves with why that failed, or with nothing. */
export function dialFault(
  endpoint: Endpoint,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const finish = (fault?: string): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', giveUp)
      void channel.close({ politely: false })
      resolve(fault)
    }
    const giveUp = (): void =>
      finish(
        `${formatEndpoint(endpoint)} did not answer within ${formatMs(timeoutMs)}. Check the address and any firewall.`,
      )
    const channel = new Channel(endpoint, {
      connected: finish,
      frame() {},
      ended: ({ reason }) => finish(reason),
    })
    const timer = setTimeout(giveUp, timeoutMs)
    signal?.addEventListener('abort', giveUp)
  })
}
