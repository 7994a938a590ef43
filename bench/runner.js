import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { tsImport } from 'tsx/esm/api'

export const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

/** Runs `work` against a new Minestom with terrain, which it reaches through the `trial` that it is given. */
export async function withMinestom(work) {
  const { startMinestom } = await tsImport('../test/servers/minestom/start.ts', import.meta.url)
  // The tests' own flags favour a quick start and a small heap.
  process.env._JAVA_OPTIONS = '-Xmx4g -XX:TieredStopAtLevel=4'
  const properties = { 'minestom.chunk-view-distance': 8 }
  const server = await startMinestom({ features: ['Bench'], properties })
  try {
    return await work((name, client, options) => trial(name, client, server.address, options))
  } finally {
    await server.close()
  }
}

/** Each trial has a process of its own, so that none warms or litters another's. */
export async function trial(name, client, address, options = {}) {
  process.stderr.write(`  ${name} with ${client} ${JSON.stringify(options)}\n`)
  const flags = [
    '--expose-gc',
    '--max-old-space-size=8192',
    ...(process.env.BENCH_NODE_FLAGS?.split(' ') ?? []),
  ]
  const args = [...flags, pathOf('trial.js'), name, client, address, JSON.stringify(options)]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    maxBuffer: 2 ** 28,
    timeout: 30 * 60_000,
  })
  return JSON.parse(stdout.trimEnd().split('\n').at(-1))
}
