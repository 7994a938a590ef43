import type { SerializedError, UserConsoleLog } from 'vitest'
import type { Reporter, TestCase, TestModule, Vitest } from 'vitest/node'
import { printable } from '../../support/printable.js'
import { masked } from '../output-guard.js'
import { taskOf } from './results.js'
import { maskSource } from './source-secrets.js'

// eslint-disable-next-line no-control-regex -- Vitest colours its diffs
const colourCode = /(\u001b\[[\d;]*m)/

const scrubbed = (text: string): string =>
  masked(text)
    .split(colourCode)
    .map((part, index) => (index % 2 === 0 ? printable(part) : part))
    .join('')

/** These are looked up, and hold no text of a server's. */
const keptKeys = new Set(['stacks', 'state', 'hooks', 'recording'])

function scrub(value: unknown, clean = scrubbed, done = new Set<unknown>()): void {
  if (typeof value !== 'object' || value === null || done.has(value)) return
  done.add(value)
  for (const [key, part] of Object.entries(value)) {
    if (keptKeys.has(key)) continue
    if (typeof part === 'string') Reflect.set(value, key, clean(part))
    else scrub(part, clean, done)
  }
}

/**
 * Goes before every other reporter, and takes passwords, control characters and CI commands out of
 * what they will be given. A plain `expect` or a `console.log` can quote anything that a server sent.
 */
export class Scrubber implements Reporter {
  onInit({ logger }: Vitest): void {
    // Code frames are cut from what this returns.
    const highlight = logger.highlight.bind(logger)
    logger.highlight = (file, source) => highlight(file, maskSource(file, source))
  }

  onUserConsoleLog(log: UserConsoleLog): void {
    log.content = scrubbed(log.content)
  }

  onTestCaseResult(test: TestCase): void {
    const { result, meta, annotations } = taskOf(test)
    scrub([result, meta, annotations])
  }

  onTestRunEnd(modules: readonly TestModule[], unhandled: readonly SerializedError[]): void {
    scrub(unhandled)
    for (const module of modules) {
      for (const test of module.children.allTests()) this.onTestCaseResult(test)
      for (const suite of module.children.allSuites()) scrub(suite.errors())
      // The error of a file that does not parse quotes its source.
      scrub(module.errors(), (text) => scrubbed(maskSource(module.moduleId, text)))
    }
  }
}
