import { type Command, Option } from 'commander'
import type { Settings } from '../config/schema.js'
import { UsageError } from '../support/errors.js'

export interface ConfigFlags {
  readonly config?: string
  readonly gameVersion?: string
  readonly dialect?: readonly string[]
}

export interface FormatFlag {
  readonly format: 'text' | 'json'
}

/** For a flag that can be repeated, or take a comma-separated list. */
export function list(value: string, earlier: readonly string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim())
  if (items.includes(''))
    throw new UsageError(`"${value}" has an empty item. Separate the items with single commas.`)
  return [...earlier, ...items]
}

export function withConfigFlags(
  command: Command,
  versionHelp = 'the version to join as (default: ask the server)',
): Command {
  return command
    .option('--game-version <version>', versionHelp)
    .option('--dialect <names>', 'plugins whose messages to read: nicked, essentialsx, bookshelf', list)
    .option('--config <file>', 'the config file (default: onlooker.config.ts or .yaml, if there is one)')
}

export function withFormatFlag(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'how to print results').choices(['text', 'json']).default('text'),
  )
}

/** The config file, with the flags and the address laid over it. */
export async function settingsFrom(
  flags: ConfigFlags,
  address: string | undefined,
  manyVersions = false,
): Promise<Settings> {
  const [{ loadConfig }, { resolveVersion }, { dialectsOf }] = await Promise.all([
    import('../config/load.js'),
    import('../protocol/versions.js'),
    import('../config/bot-options.js'),
  ])
  const config = loadConfig(flags.config)
  const asked = flags.gameVersion === undefined ? undefined : [...new Set(list(flags.gameVersion))]
  if (asked && asked.length > 1 && !manyVersions) {
    throw new UsageError('This command takes one --game-version. Only "onlooker run" takes a list.')
  }
  asked?.forEach((version) => resolveVersion(version))
  // A dialect that the config has pointed at a messages file keeps that file.
  const named = (dialect: string | { name: string }): string =>
    typeof dialect === 'string' ? dialect : dialect.name
  const dialects = flags.dialect?.map(
    (name) => config.dialects?.find((known) => named(known) === name) ?? name,
  )
  const settings = {
    ...config,
    server: address ?? config.server,
    // Another address means a server that is already running.
    startServer: address === undefined || address === config.server ? config.startServer : undefined,
    gameVersions: asked ?? config.gameVersions,
    dialects: dialects ?? config.dialects,
  }
  dialectsOf(settings)
  return settings
}
