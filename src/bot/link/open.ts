import { JoinError } from '../../support/errors.js'
import type { Link, LinkHost, LinkOptions } from './types.js'

export type { Link, LinkHost, LinkOptions } from './types.js'

export function openLink(options: LinkOptions, host: LinkHost): Promise<Link> {
  void host
  return Promise.reject(new JoinError(`Joining ${options.server} is not built yet.`))
}
