import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import { recordingEnding } from '../../recording/find.js'
import { portablePath } from '../../support/files.js'
import type { Heading } from './script.js'

/** A recording is written under this ending, and renamed when its scenario has a verdict. */
export const partialEnding = `.${process.pid}.partial`

/** Where the recording of a try goes when the scenario is run again, by a retry or a repeat. */
export const earlierTryPath = (path: string, number: number): string =>
  `${path.slice(0, -recordingEnding.length)}.try-${number}${recordingEnding}`

/** The path that an earlier try's recording had at first. Any other path stays as it is. */
export const lastTryPath = (path: string): string => path.replace(/\.try-\d+(?=\.onlooker$)/, '')

/** A scenario's name can hold anything, so only its letters and digits reach the file's name. */
export function recordingName(file: string, name: string, gameVersion: string | undefined): string {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? []
  const hash = createHash('sha256')
    .update(`${portablePath(file)}\n${name}`)
    .digest('hex')
    .slice(0, 8)
  return [words.join('-').slice(0, 60), gameVersion, hash].filter(Boolean).join('-') + recordingEnding
}

/** The recordings of one scenario. They may have been made from another folder. */
export function recordingsOf(headings: readonly Heading[], file: string, name: string): Heading[] {
  const alike = headings.filter(
    (heading) => heading.name === name && basename(heading.file ?? '') === basename(file),
  )
  const exact = alike.filter((heading) => heading.file === portablePath(file))
  return exact.length > 0 ? exact : alike
}
