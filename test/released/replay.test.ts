import { cpSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project } from '../cli/project.js'

test.each(['nicked', 'essentialsx'])(
  'what release 0.1.0 recorded in the %s style replays to the same verdicts',
  async (style) => {
    const { folder, onlooker } = project()
    cpSync(new URL(`scenarios/${style}`, import.meta.url), folder, { recursive: true })

    const { stdout } = await onlooker('run', '--replay', 'recordings', '--format', 'json')

    const results = JSON.parse(stdout).testResults.flatMap((file) => file.assertionResults)
    const verdicts = results.map(({ title, status, failureMessages }) => [
      title,
      failureMessages[0] ?? status,
    ])
    expect(Object.fromEntries(verdicts)).toEqual({
      [`passes: ${style} nick, real name and unnick`]: 'passed',
      [`passes: ${style} in YAML`]: 'passed',
      [`fails: ${style} shows another nick`]: expect.stringMatching(
        /Expected: a line with the word "Ghost"\nBob saw: /,
      ),
      [`fails: ${style} in YAML`]: expect.stringMatching(
        /Expected: no line with the word "Shadow"\nBob saw: .*good day/,
      ),
    })
  },
)
