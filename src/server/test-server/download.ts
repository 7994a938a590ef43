import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { writeFile } from 'node:fs/promises'
import { OnlookerError } from '../../support/errors.js'
import { printNotice } from '../../support/notice.js'
import { type Build, causeOf, newestBuild, request, ServiceDownError, type Wanted } from './paper-service.js'

export interface DownloadOptions extends Wanted {
  readonly cacheFolder?: string
  /** How long a download may bring nothing. */
  readonly stallMs?: number
  readonly say?: (line: string) => void
}

type CachedBuild = Pick<Build, 'id' | 'isStable' | 'sha256'>

const tries = 2
const progressSteps = 4

const defaultCache = (): string =>
  resolve(process.env.ONLOOKER_CACHE || join(homedir(), '.cache', 'onlooker', 'servers'))

const isWhole = (path: string, { sha256 }: CachedBuild): boolean =>
  existsSync(path) && createHash('sha256').update(readFileSync(path)).digest('hex') === sha256

/** The path of the newest build's jar. It is fetched once, and checked against its checksum at every use. */
export async function downloadJar(options: DownloadOptions): Promise<string> {
  const { project, version, cacheFolder = defaultCache(), say = printNotice } = options
  const folder = join(cacheFolder, project, version)
  const pathOf = ({ id, isStable, sha256 }: CachedBuild): string =>
    join(folder, `${id}-${isStable ? 'stable' : 'unstable'}-${sha256}`, `${project}-${version}-${id}.jar`)

  try {
    const build = await newestBuild(options)
    const path = pathOf(build)
    for (let attempt = 1; !isWhole(path, build); attempt++) {
      await fetchInto(path, build, { ...options, say }).catch((error: unknown) => {
        if (attempt === tries || !(error instanceof ServiceDownError)) throw error
        say(`${error.message} Trying again.`)
      })
    }
    return path
  } catch (error) {
    if (!(error instanceof ServiceDownError)) throw error
    const cached = buildsIn(folder).find(
      (build) => (build.isStable || options.allowUnstable) && isWhole(pathOf(build), build),
    )
    if (!cached) throw new OnlookerError(`${error.message} No build of ${project} ${version} is cached.`)
    say(`${error.message} Using the cached ${basename(pathOf(cached))}.`)
    return pathOf(cached)
  }
}

/** The newest first. */
function buildsIn(folder: string): CachedBuild[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .flatMap((name) => {
      const [, id, channel, sha256] = /^(\d+)-(stable|unstable)-([\da-f]{64})$/.exec(name) ?? []
      return sha256 ? { id: Number(id), isStable: channel === 'stable', sha256 } : []
    })
    .sort((a, b) => b.id - a.id)
}

/** The jar appears whole or not at all, so runs that share a cache need no lock. */
async function fetchInto(
  path: string,
  build: Build,
  options: DownloadOptions & Required<Pick<DownloadOptions, 'say'>>,
): Promise<void> {
  const { say, stallMs = 30_000 } = options
  const name = basename(path)
  const stall = new AbortController()
  const timer = setTimeout(() => stall.abort(new Error('it stalled')), stallMs)
  const hash = createHash('sha256')
  let received = 0
  async function* counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const step = (): number => Math.floor((received / build.size) * progressSteps)
    for await (const chunk of chunks) {
      const before = step()
      timer.refresh()
      if ((received += chunk.length) > build.size) throw new Error('it is longer than the service said')
      if (step() > before) say(`  ${(step() * 100) / progressSteps}%`)
      hash.update(chunk)
      yield chunk
    }
    if (received < build.size) throw new Error('it ended early')
  }

  const partial = `${path}.${randomUUID()}.partial`
  const removePartial = (): void => rmSync(partial, { force: true })
  mkdirSync(dirname(path), { recursive: true })
  process.once('exit', removePartial)
  say(`Downloading ${name} (${(build.size / 1e6).toFixed(1)} MB)`)
  try {
    try {
      const { ok, status, body } = await request(build.url, options, stall.signal)
      if (!ok || !body) throw new Error(`status ${status}`)
      await writeFile(partial, counted(body))
    } catch (error) {
      options.signal?.throwIfAborted()
      throw new ServiceDownError(
        `The download of ${name} failed at ${received} of ${build.size} bytes: ${causeOf(error)}.`,
      )
    }
    const sha256 = hash.digest('hex')
    if (sha256 !== build.sha256)
      throw new OnlookerError(
        `${name} has the checksum ${sha256}, and the service says ${build.sha256}. It was not kept.`,
      )
    // Another run may have been quicker, and Windows cannot replace a jar that is running.
    if (!isWhole(path, build)) renameSync(partial, path)
  } finally {
    clearTimeout(timer)
    process.off('exit', removePartial)
    removePartial()
  }
}
