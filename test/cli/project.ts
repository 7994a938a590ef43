import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../scratch-folder.js'

export const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

/**
 * A user's folder with these files, for as long as the test lasts, in which the built command can be run.
 * A concurrent test passes its context, because the global hook belongs to whichever test started last.
 */
export function project(files: Record<string, string | Buffer> = {}, context = { onTestFinished }) {
  const folder = scratchFolder(context)
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)

  const start = (args: string[], env = {}) => {
    const child = spawn(process.execPath, [main, ...args], {
      cwd: folder,
      env: { PATH: process.env.PATH, NO_COLOR: '1', ...env },
    })
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
    context.onTestFinished(() => void child.kill())
    return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) }
  }
  return { folder, write, start, onlooker: (...args: string[]) => start(args).ended }
}
