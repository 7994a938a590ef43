import { defineConfig } from 'vitest/config'
import { alias } from './vitest.config.js'

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/servers/**/*.test.ts'],
    globalSetup: 'test/servers/fetch-jars.ts',
    // Most of their time is spent waiting for a server's ticks.
    maxWorkers: 2,
    testTimeout: 360_000,
    hookTimeout: 600_000,
  },
})
