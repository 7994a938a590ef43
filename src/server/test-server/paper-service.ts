// Version 3 of PaperMC's download service: https://docs.papermc.io/misc/downloads-service
import { createRequire } from 'node:module'
import { z } from 'zod'
import { messageOf, OnlookerError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'

export interface Wanted {
  readonly project: 'paper' | 'folia' | 'velocity'
  readonly version: string
  readonly allowUnstable?: boolean
  readonly downloadUrl?: string
  readonly contact?: string
  readonly signal?: AbortSignal
}

export interface Build {
  readonly id: number
  readonly isStable: boolean
  readonly url: string
  readonly size: number
  readonly sha256: string
}

/** The service cannot be had just now, so a cached build will do. */
export class ServiceDownError extends OnlookerError {}

const officialUrl = 'https://fill.papermc.io'
const answerMs = 15_000
/** Velocity's best builds are RECOMMENDED. The other channels are ALPHA and BETA. */
const stableChannels = ['STABLE', 'RECOMMENDED']

const builds = z.array(
  z.object({ id: z.int().min(0), channel: z.string(), downloads: z.record(z.string(), z.unknown()) }),
)
const download = z.object({
  url: z.url({ protocol: /^https?$/ }),
  size: z.int().min(1),
  checksums: z.object({ sha256: z.string().regex(/^[\da-f]{64}$/) }),
})
const refusal = z.object({ message: z.string() })

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
export function causeOf(error: unknown): string {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException
  return printable(typeof cause.code === 'string' ? cause.code : messageOf(cause))
}

/** The service asks every caller to name itself, and to give a way to reach its user. */
export function request(url: string, { contact, signal }: Wanted, limit: AbortSignal): Promise<Response> {
  const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string }
  const headers = { 'User-Agent': `onlooker/${version}${contact ? ` (${contact})` : ''}` }
  return fetch(url, { headers, signal: AbortSignal.any(signal ? [limit, signal] : [limit]) })
}

export async function newestBuild(wanted: Wanted): Promise<Build> {
  const { project, version, allowUnstable, downloadUrl = officialUrl } = wanted
  const service = `The download service at ${new URL(downloadUrl).host}`
  const url = `${downloadUrl.replace(/\/+$/, '')}/v3/projects/${project}/versions/${version}/builds`
  const { status, body } = await request(url, wanted, AbortSignal.timeout(answerMs)).then(
    async (response) => ({ status: response.status, body: await response.json().catch(() => undefined) }),
    (error: unknown) => {
      wanted.signal?.throwIfAborted()
      throw new ServiceDownError(`${service} cannot be reached: ${causeOf(error)}.`)
    },
  )
  const message = refusal.safeParse(body).data?.message
  const said = message ? ` It says: ${printable(message.slice(0, 300))}` : ''
  if (status === 404) throw new UsageError(`${service} has no ${project} ${version}.${said}`)
  const advice = status === 403 && !wanted.contact ? ' It may want testServer.contact.' : ''
  if (status !== 200) throw new ServiceDownError(`${service} answered with status ${status}.${advice}${said}`)

  const listed = builds.safeParse(body).data?.sort((a, b) => b.id - a.id)
  if (!listed) throw new ServiceDownError(`${service} did not answer with a list of builds.`)
  const build =
    listed.find(({ channel }) => stableChannels.includes(channel)) ?? (allowUnstable ? listed[0] : undefined)
  if (!build) {
    const others =
      listed.length > 0 ? ' To take the newest of its other builds, set testServer.allowUnstable.' : ''
    throw new UsageError(`${project} ${version} has no stable build.${others}`)
  }
  const file = download.safeParse(build.downloads['server:default']).data
  if (!file) throw new ServiceDownError(`${service} gives no jar with a checksum for build ${build.id}.`)
  const isStable = stableChannels.includes(build.channel)
  return { id: build.id, isStable, url: file.url, size: file.size, sha256: file.checksums.sha256 }
}
