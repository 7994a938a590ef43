import { type Endpoint, formatEndpoint, isLoopback } from './address.js'
import type { ClientConnection } from './client-connection.js'
import type { LinkSettings } from './settings.js'

const packResults = { loaded: 0, declined: 1, accepted: 3, downloaded: 4 }
// The game's limit on a cookie, and ours on their number.
const largestCookie = 5120
const mostCookies = 256

/** Answers what a server may ask of a client in any phase: packs, its code of conduct, cookies and transfers. */
export function answerRequests(connection: ClientConnection): void {
  const { wire, plan } = connection
  const { options, cookies } = plan

  for (const name of ['resource_pack_send', 'add_resource_pack']) {
    wire.handle<{ uuid?: string; hash: string; forced?: boolean }>(name, ({ uuid, hash, forced }) => {
      const answer = (result: number): void => wire.send('resource_pack_receive', { uuid, hash, result })
      if (options.resourcePacks === 'decline') {
        if (forced)
          connection.obstacle = 'The server requires its resource pack. Set "resourcePacks" to accept.'
        return answer(packResults.declined)
      }
      answer(packResults.accepted)
      if (connection.rules.packsReportDownload) answer(packResults.downloaded)
      answer(packResults.loaded)
    })
  }

  wire.watch('code_of_conduct', () => {
    if (options.codeOfConduct !== 'decline') return wire.send('accept_code_of_conduct')
    connection.end('bot', 'The server has a code of conduct. Set "codeOfConduct" to accept to join it.')
  })

  wire.handle<{ key: string; value: Buffer }>('store_cookie', ({ key, value }) => {
    if (value.length > largestCookie) throw new Error('a cookie is too large')
    if (cookies.has(key) || cookies.size < mostCookies) cookies.set(key, Buffer.from(value))
  })
  wire.handle<{ cookie: string }>('cookie_request', ({ cookie }) => {
    wire.send('cookie_response', { key: cookie, value: cookies.get(cookie) })
  })

  wire.handle<Endpoint>('transfer', ({ host, port }) => {
    if (host === '' || port < 1 || port > 65535) throw new Error('a transfer has no valid address')
    const sent = `The server sent the bot to ${formatEndpoint({ host: host.slice(0, 253), port })}.`
    if (mayFollow(host, plan.endpoint.host, options.transfers)) {
      connection.end('server', sent, { transferTo: { host, port } })
    } else connection.end('server', `${sent} To follow, list that host under "transfers".`)
  })
}

/** A server must not be able to point a bot, with its password, at any machine it likes. */
export function mayFollow(
  to: string,
  from: string,
  transfers: LinkSettings['transfers'] = 'same-host',
): boolean {
  if (transfers === 'any' || transfers === 'none') return transfers === 'any'
  const allowed = [from, ...(transfers === 'same-host' ? [] : transfers)]
  return allowed.some(
    (host) => host.toLowerCase() === to.toLowerCase() || (isLoopback(host) && isLoopback(to)),
  )
}
