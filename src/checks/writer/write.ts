import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError } from '../../support/errors.js'
import { writeWhole } from '../../support/write-whole.js'
import { asTypeScript } from './as-typescript.js'
import { asYaml } from './as-yaml.js'
import type { Draft } from './draft.js'

/** Chooses the language by the file's ending. A file that is there may have been edited, so it is never replaced. */
export function writerFor(path: string): (draft: Draft) => void {
  const textOf = /\.ya?ml$/i.test(path) ? asYaml : /\.m?[jt]s$/i.test(path) ? asTypeScript : undefined
  if (!textOf)
    throw new UsageError(`A scenario's file ends in .scenario.yaml or .scenario.ts, unlike "${path}".`)
  if (existsSync(path)) throw new UsageError(`${path} is there already. Delete it, or choose another name.`)
  return (draft) => writeWhole(path, textOf(draft))
}

/** A path in the folder, without its ending, that is free with each of these endings. */
export function freeStem(folder: string, name: string, endings: readonly string[]): string {
  for (let number = 1; ; number++) {
    const stem = join(folder, number === 1 ? name : `${name}-${number}`)
    if (!endings.some((ending) => existsSync(stem + ending))) return stem
  }
}
