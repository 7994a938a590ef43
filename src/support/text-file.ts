import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import iconv from 'iconv-lite'
import { UsageError, messageOf } from './errors.js'
import { log } from './log.js'

export const largestTextMegabytes = 4

export interface TextFileOptions {
  /** The code page of a file that is not Unicode, such as `windows-1251`. */
  readonly encoding?: string
  /** Told when a code page had to be guessed. Without it, the guess is logged. */
  readonly warn?: (message: string) => void
}

const byteOrderMarks = [
  { encoding: 'utf-32le', hex: 'fffe0000' },
  { encoding: 'utf-32be', hex: '0000feff' },
  { encoding: 'utf-16le', hex: 'fffe' },
  { encoding: 'utf-16be', hex: 'feff' },
]

const fileErrors: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
}

/** Reads a text file as people save them, whatever the encoding. Lines end in `\n`. */
export function readTextFile(path: string, options: TextFileOptions = {}): string {
  return decodeText(readBytes(path), path, options)
}

export function decodeText(bytes: Buffer, name: string, options: TextFileOptions = {}): string {
  const wide = wideEncodingOf(bytes)
  const decoded = wide ? iconv.decode(bytes, wide) : decodeNarrow(bytes, name, options)
  if (decoded.includes('\0')) throw new UsageError(`${name} is not a text file.`)
  return decoded.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n')
}

export function readBytes(path: string, largestMegabytes = largestTextMegabytes): Buffer {
  try {
    const stats = statSync(path)
    if (!stats.isFile()) throw new Error('it is not a file')
    if (stats.size > largestMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${largestMegabytes} MB`)
    return readFileSync(path)
  } catch (error) {
    const cause = fileErrors[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new UsageError(`Cannot read ${path}: ${cause}.`)
  }
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  const marked = byteOrderMarks.find(({ hex }) => start.startsWith(hex))
  if (marked) return marked.encoding
  // With no mark, UTF-16 shows by the zero half of its first character, which in these files is ASCII.
  if (bytes.length % 2 !== 0) return undefined
  if (bytes[0] !== 0 && bytes[1] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[1] !== 0) return 'utf-16be'
  return undefined
}

function decodeNarrow(bytes: Buffer, name: string, { encoding, warn }: TextFileOptions): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new UsageError(`"${String(encoding)}" is not a known encoding. Try a name such as windows-1251.`)
  }
  if (isUtf8(bytes)) return bytes.toString('utf8')
  if (encoding !== undefined) return iconv.decode(bytes, encoding)

  // Line by line, because a UTF-8 file may hold one line that was pasted in from another editor.
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'))
  const message =
    `${name}:${lines.findIndex((line) => !isUtf8(line)) + 1}: this is not UTF-8, so it was read as ` +
    'Windows-1252. If letters look wrong, save the file as UTF-8.'
  if (warn) warn(message)
  else log.warn(message)
  return lines.map((line) => iconv.decode(line, isUtf8(line) ? 'utf8' : 'windows-1252')).join('\n')
}
