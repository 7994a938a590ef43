import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, extname, resolve } from 'node:path'
import type * as Jiti from 'jiti'
import { checked } from '../support/checked.js'
import { readChecked } from '../support/checked-yaml.js'
import { messageOf, UsageError } from '../support/errors.js'
import { readTextFile } from '../support/text-file.js'
import { configNames } from './names.js'
import { defineConfig } from './public.js'
import { configSchema, type Settings } from './schema.js'

/** The named config file, or the one in the working folder if there is one. `ONLOOKER_SERVER` beats its server. */
export function loadConfig(named?: string): Settings {
  const path = named ?? configNames.find((name) => existsSync(name))
  const server = process.env.ONLOOKER_SERVER ? { server: process.env.ONLOOKER_SERVER } : {}
  if (path === undefined) return { folder: resolve(), ...server }
  const config = /^\.(ya?ml|json)$/.test(extname(path))
    ? readChecked(path, configSchema.nullable()).value
    : readProgram(path)
  const settings = { ...config, file: resolve(path), folder: dirname(resolve(path)) }
  if (!settings.testServer) return { ...settings, ...server }
  const rival = (['server', 'startServer'] as const).find((key) => settings[key] !== undefined)
  if (rival)
    throw new UsageError(
      `${path}: "testServer" starts a server at an address of its own, so "${rival}" cannot go with it.`,
    )
  return server.server ? { ...settings, ...server, testServer: undefined } : settings
}

/** The config's `setupFiles`, as absolute paths. */
export function setupFilesOf({ setupFiles = [], folder, file }: Settings): string[] {
  return setupFiles.map((name) => {
    const path = resolve(folder, name)
    if (!existsSync(path))
      throw new UsageError(`${file}: setupFiles names ${name}, and there is no such file.`)
    return path
  })
}

function readProgram(path: string): Omit<Settings, 'folder'> {
  const source = readTextFile(path)
  const exported = evaluate(source, path)
  if (exported === undefined)
    throw new UsageError(`${path}: It has no default export. Write "export default { … }".`)
  return checked(exported, configSchema, (at) => `${path}${lineOfKey(source, at)}`)
}

function evaluate(source: string, path: string): unknown {
  const filename = resolve(path)
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti
  // The config gets this one function, not a second copy of the package, and loads wherever Onlooker is installed.
  const jiti = createJiti(filename, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    virtualModules: { onlooker: { defineConfig } },
  })
  try {
    return (
      jiti.evalModule(source, { filename, async: false, forceTranspile: true }) as { default?: unknown }
    ).default
  } catch (error) {
    const [cause = ''] = messageOf(error).split('\n')
    const line = /:(\d+):\d+/.exec((error as Error).stack?.split(filename)[1] ?? '')?.[1]
    throw new UsageError(`${path}${line ? `:${line}` : ''}: ${cause.trim()}`)
  }
}

/** A program has no map from values to lines, so the keys are looked for in order. */
function lineOfKey(source: string, path: readonly PropertyKey[]): string {
  let offset = 0
  for (const key of path.filter((step) => typeof step === 'string')) {
    const found = [...source.matchAll(/([\w$-]+)['"]?\s*:/g)].find(
      (match) => match.index >= offset && match[1] === key,
    )
    if (!found) break
    offset = found.index
  }
  return offset === 0 ? '' : `:${source.slice(0, offset).split('\n').length}`
}
