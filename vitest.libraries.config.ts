import { defineConfig } from 'vitest/config'

export default defineConfig({ test: { include: ['test/libraries/**/*.test.ts'], testTimeout: 60_000 } })
