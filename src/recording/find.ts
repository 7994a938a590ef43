import { readdirSync } from 'node:fs'
import { join } from 'node:path'

export const recordingEnding = '.onlooker'

/** The recordings in a folder and in those below it, in the order of their paths. */
export const recordingsBelow = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(recordingEnding))
    .sort()
    .map((name) => join(folder, name))
