import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url))

export const alias = [
  { find: /^onlooker$/, replacement: source('index.ts') },
  { find: /^onlooker\/mineflayer$/, replacement: source('mineflayer/index.ts') },
  { find: /^onlooker\/text$/, replacement: source('text/index.ts') },
  { find: /^onlooker\/vitest$/, replacement: source('scenario/vitest.ts') },
]

/** A fresh checkout has no timings and would start the largest files first, but those that run programs are small. */
class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number =>
      Number(/\/test\/(cli|scenarios|bots|released|link|server)\/[^/]+$/.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a))
  }
}

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/servers/**', 'test/libraries/**', '**/node_modules/**'],
    // Loading a game version's protocol takes about a second, so files share what a worker has loaded.
    isolate: false,
    // A third of the tests' time is spent waiting for ticks and timeouts, so two workers leave two cores partly idle.
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
