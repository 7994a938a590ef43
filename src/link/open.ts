import type { Link, LinkHost, LinkOptions } from './types.js'

export type { Link, LinkHost, LinkOptions } from './types.js'

/** Joins a server. Resolves once the bot is in play and logged in; rejects with a `JoinError` or `UsageError`. */
export async function openLink(options: LinkOptions, host: LinkHost): Promise<Link> {
  const { ServerLink } = await import('./server-link.js')
  const link = new ServerLink(options, host)
  await link.open()
  return link
}
