import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { compileJava, mavenClassPath } from '../java/build.js'
import { findJdk } from '../java/jdk.js'

const libraries = ['minimessage', 'serializer-gson', 'serializer-legacy'].map(
  (name) => `net.kyori:adventure-text-${name}:4.25.0`,
)

export interface Answer {
  readonly output?: string
  readonly error?: string
}

export type Ask = (question: string, inputs: readonly string[], dataVersion?: number) => Answer[]

/** Builds Oracle.java against the real Adventure. Each call of the result is one run of it. */
export async function adventure(): Promise<Ask> {
  const folder = fileURLToPath(new URL('.', import.meta.url))
  const classPath = await compileJava(folder, ['Oracle'], await mavenClassPath(libraries))
  return (ask, inputs, dataVersion) => {
    const run = spawnSync(findJdk().java, ['-XX:TieredStopAtLevel=1', '-cp', classPath, 'Oracle'], {
      input: inputs.map((input) => `${JSON.stringify({ ask, input, dataVersion })}\n`).join(''),
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    })
    const lines = run.stdout.split('\n').slice(0, -1)
    if (lines.length !== inputs.length) throw new Error(`Adventure stopped early: ${run.error ?? run.stderr}`)
    return lines.map((line) => JSON.parse(line))
  }
}
