import { dialectsOf } from '../config/bot-options.js'
import { loadConfig } from '../config/load.js'
import type { Settings } from '../config/schema.js'
import { dialectNames } from '../events/dialects/load.js'
import type { DialectSetting } from '../events/settings.js'
import { practiceSettings } from '../practice/settings.js'
import { resolveVersion } from '../protocol/versions.js'
import { checked } from '../support/checked.js'
import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import { type ConfigFlags, list } from './options.js'

export function settingsWith(
  flags: ConfigFlags,
  address: string | undefined,
  manyVersions: boolean,
): Settings {
  const config = loadConfig(flags.config)
  const server = address ?? config.server
  const settings = {
    ...config,
    server,
    // Another address means a server that is already running.
    startServer: server === config.server ? config.startServer : undefined,
    gameVersions: versionsIn(flags, manyVersions) ?? config.gameVersions,
    dialects: flags.dialect?.map((name) => dialectNamed(name, config)) ?? config.dialects,
    practice: { ...config.practice, ...practiceIn(flags, server) },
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

function versionsIn({ gameVersion }: ConfigFlags, many: boolean): string[] | undefined {
  if (gameVersion === undefined) return undefined
  const versions = [...new Set(list(gameVersion))]
  if (versions.length > 1 && !many)
    throw new UsageError('This command takes one --game-version. Only "onlooker run" takes a list.')
  for (const version of versions) resolveVersion(version)
  return versions
}

function practiceIn({ style, fault, seed }: ConfigFlags, server: string | undefined): Settings['practice'] {
  const given = Object.entries({ style, faults: fault, seed }).filter(([, value]) => value !== undefined)
  if (given.length > 0 && server !== undefined) {
    throw new UsageError(
      `--style, --fault and --seed are for the practice server, but the server here is ${server}.`,
    )
  }
  return checked(Object.fromEntries(given), practiceSettings, () => 'Practice server')
}
