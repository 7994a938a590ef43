import { unzipSync } from 'fflate'
import { nearestHint } from './did-you-mean.js'
import { UsageError } from './errors.js'
import { printable } from './printable.js'
import { largestTextMegabytes, readBytes } from './text-file.js'

const largestJarMegabytes = 128
const mostOffered = 8

/** One text file of a jar, which is unpacked alone. An error offers the files whose names are `likely`. */
export function readJarEntry(path: string, entry: string | undefined, likely: RegExp): Buffer {
  const jar = readBytes(path, largestJarMegabytes)
  const sizes = new Map<string, number>()
  let files: Record<string, Uint8Array>
  try {
    files = unzipSync(jar, {
      filter({ name, originalSize }) {
        sizes.set(name, originalSize)
        return name === entry && originalSize <= largestTextMegabytes * 2 ** 20
      },
    })
  } catch {
    throw new UsageError(`Cannot read ${path}: it is not a jar, or it is damaged.`)
  }
  const [bytes] = Object.values(files)
  if (bytes) return Buffer.from(bytes)
  if (entry !== undefined && sizes.has(entry))
    throw new UsageError(`Cannot read ${path}!/${entry}: it is over the limit of ${largestTextMegabytes} MB.`)

  const offered = [...sizes.keys()]
    .filter((name) => likely.test(name))
    .map(printable)
    .sort()
  const list = offered.slice(0, mostOffered).join(', ') + (offered.length > mostOffered ? ' and more' : '')
  const hint = nearestHint(entry ?? '', offered) ?? (list && `It has ${list}.`)
  const problem =
    entry === undefined
      ? `Name the file to read, as in ${path}!/messages.yml.`
      : `${path} has no file ${entry}.`
  throw new UsageError(`${problem} ${hint}`.trim())
}
