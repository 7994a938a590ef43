import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url))

export const alias = [
  { find: /^onlooker$/, replacement: source('index.ts') },
  { find: /^onlooker\/mineflayer$/, replacement: source('mineflayer/index.ts') },
  { find: /^onlooker\/text$/, replacement: source('text/index.ts') },
  { find: /^onlooker\/vitest$/, replacement: source('scenario/vitest.ts') },
]

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/servers/**', 'test/libraries/**', '**/node_modules/**'],
    // Loading a game version's protocol takes about a second, so files share what a worker has loaded.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
