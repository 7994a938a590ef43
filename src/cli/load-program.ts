import { resolve } from 'node:path'
import { messageOf, UsageError } from '../support/errors.js'
import { readTextFile } from '../support/text-file.js'

/** Runs a user's module, in TypeScript or JavaScript. What it defines goes into this copy of the package. */
export async function loadProgram(path: string): Promise<void> {
  const [source, filename] = [readTextFile(path), resolve(path)]
  const [{ createJiti }, onlooker] = await Promise.all([import('jiti'), import('../index.js')])
  try {
    await createJiti(filename, { fsCache: false, virtualModules: { onlooker } }).evalModule(source, {
      filename,
      async: true,
      forceTranspile: true,
    })
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error).split('\n')[0]}`)
  }
}
