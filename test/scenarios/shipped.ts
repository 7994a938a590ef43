import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { project } from '../cli/project.js'

export interface Verdict {
  readonly name: string
  readonly status: 'passed' | 'failed' | 'skipped'
  readonly message: string
}

/** A user's folder with a copy of the shipped scenarios, and `onlooker run` to judge them. */
export function shipped(files: Record<string, string> = {}) {
  const { folder, start } = project(files)
  cpSync(new URL('../../scenarios', import.meta.url), join(folder, 'scenarios'), { recursive: true })

  async function run(args: string[], env = {}) {
    const { code, stderr } = await start(
      ['run', ...args, '--reporter', 'json', '--output-file', 'out.json'],
      env,
    ).ended
    if (code !== 0 && code !== 1) throw new Error(`onlooker run ended with ${code}:\n${stderr}`)
    const verdicts: Verdict[] = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'))
      .testResults.flatMap((file) => file.assertionResults)
      .map(({ title, status, failureMessages }) => ({
        name: title,
        status,
        message: failureMessages.join('\n'),
      }))
      .sort((a, b) => a.name.localeCompare(b.name))
    const withStatus = (wanted: string) => verdicts.filter(({ status }) => status === wanted)
    return {
      code,
      verdicts,
      failures: withStatus('failed'),
      passed: withStatus('passed').map(({ name }) => name),
      skipped: withStatus('skipped').map(({ name }) => name),
    }
  }
  return { folder, run }
}
