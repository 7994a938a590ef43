import { dialectNames } from '../events/dialects/load.js'
import type { DialectSetting } from '../events/settings.js'
import { practiceSettings } from '../practice/settings.js'
import { resolveVersion } from '../protocol/versions.js'
import { releasesOf } from '../server/test-server/settings.js'
import { checked } from '../support/checked.js'
import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import { list } from '../support/list.js'
import { dialectsOf } from './bot-options.js'
import { loadConfig } from './load.js'
import type { Settings } from './schema.js'

/** What a command's flags, or a check's options, lay over the config file. */
export interface ConfigOptions {
  /** `host[:port]`. Default: the config's server, or else the practice server. */
  readonly server?: string
  /** The config file. Default: the one in the working folder, if there is one. */
  readonly config?: string
  readonly gameVersion?: string
  readonly dialect?: readonly string[]
  /** These three are for the practice server. */
  readonly style?: string
  readonly fault?: readonly string[]
  readonly seed?: number
}

/** The config file, with the options laid over it. */
export function settingsWith(options: ConfigOptions, manyVersions = false): Settings {
  const config = loadConfig(options.config)
  const server = options.server ?? config.server
  const testServer = server === undefined ? config.testServer : undefined
  const settings = {
    ...config,
    server,
    // Another address means a server that is already running.
    startServer: server === config.server ? config.startServer : undefined,
    testServer,
    gameVersions: versionsIn(options, manyVersions) ?? config.gameVersions ?? versionsOf(testServer),
    dialects: options.dialect?.map((name) => dialectNamed(name, config)) ?? config.dialects,
    practice: { ...config.practice, ...practiceIn(options, testServer ? 'that of testServer' : server) },
  }
  // Loaded now, so that a bad one is refused before any bot joins.
  dialectsOf(settings)
  return settings
}

/** The config's own dialect comes first, so one that it has pointed at a messages file keeps that file. */
function dialectNamed(name: string, { dialects = [] }: Settings): DialectSetting {
  const own = dialects.filter((dialect) => typeof dialect === 'object')
  const found = own.find((dialect) => dialect.name.toLowerCase() === name.toLowerCase())
  if (found) return found
  if (dialectNames.includes(name.toLowerCase())) return name.toLowerCase()
  const known = new Set([...dialectNames, ...own.map((dialect) => dialect.name)])
  throw new UsageError(`"${name}" is not a dialect. ${didYouMean(name, [...known])}`)
}

function versionsIn({ gameVersion }: ConfigOptions, many: boolean): string[] | undefined {
  if (gameVersion === undefined) return undefined
  const versions = [...new Set(list(gameVersion))]
  if (versions.length > 1 && !many)
    throw new UsageError('This command takes one --game-version. Only "onlooker run" takes a list.')
  for (const version of versions) resolveVersion(version)
  return versions
}

function versionsOf(testServer: Settings['testServer']): string[] | undefined {
  const releases = releasesOf(testServer)
  for (const release of releases ?? []) resolveVersion(release)
  return releases && [...new Set(releases)]
}

function practiceIn({ style, fault, seed }: ConfigOptions, server: string | undefined): Settings['practice'] {
  const given = Object.entries({ style, faults: fault, seed }).filter(([, value]) => value !== undefined)
  if (given.length > 0 && server !== undefined) {
    throw new UsageError(
      `--style, --fault and --seed are for the practice server, but the server here is ${server}.`,
    )
  }
  return checked(Object.fromEntries(given), practiceSettings, () => 'Practice server')
}
