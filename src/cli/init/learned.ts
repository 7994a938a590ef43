import { isAbsolute, relative, resolve, sep } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { stringify } from 'yaml'
import type { Participants, PluginFacts } from '../../checks/learn/facts.js'
import { learn } from '../../checks/learn/learn.js'
import { notesOn } from '../../checks/learn/notes.js'
import { scenariosFor } from '../../checks/learn/scenarios.js'
import { asYaml } from '../../checks/writer/as-yaml.js'
import { settingsWith } from '../../config/overlay.js'
import { type Config, configSchema, type Settings } from '../../config/schema.js'
import { parseAddress } from '../../link/address.js'
import { checked } from '../../support/checked.js'
import { UsageError } from '../../support/errors.js'
import { interruptible } from '../../support/interrupt.js'
import { printable } from '../../support/printable.js'
import { print } from '../print.js'
import { existing, printNext, projectFiles, schemaHint, writeMissing } from './files.js'

export interface LearnFlags extends Partial<Participants> {
  readonly server?: string
  readonly jar?: string
  readonly plugin?: readonly string[]
  readonly acceptEula?: boolean
  readonly gameVersion?: string
  readonly command?: string
  readonly undo?: string
  readonly realName?: string
}

const configName = 'onlooker.config.yaml'
const printLines = (...lines: string[]): void => print(printable(lines.join('\n')))
/** Every text is in quotes, since some are a server's. */
const yamlOf = (config: Config): string =>
  stringify(config, {
    defaultStringType: 'QUOTE_DOUBLE',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
    lineWidth: 0,
  })

/** Learns the plugin on a server, and writes a config and scenarios that fit it. */
export async function initLearned(folder: string, flags: LearnFlags): Promise<void> {
  const participants = participantsIn(flags)
  const given = {
    nick: commandIn('--command', flags.command, '{nick}'),
    unnick: commandIn('--undo', flags.undo),
    realName: commandIn('--real-name', flags.realName, '{name}'),
  }
  const place = placeIn(flags, folder, participants.player)
  const configFile = existing(folder, configName)
  const settings = settingsFor(folder, configFile, place)
  printLines(`${participants.player} tries the nick commands, and ${participants.viewer} watches.`)
  const facts = await interruptible((signal) => learn(settings, { ...participants, given, signal }))
  printLines('', ...summaryOf(facts), '')

  const dialects = [facts.dialect]
  const hasDialect = configFile === undefined || isDeepStrictEqual(settings.dialects, dialects)
  const scenarios = Object.entries(scenariosFor(facts, hasDialect)).map(([stem, draft]): [string, string] => [
    `scenarios/${stem}.scenario.yaml`,
    schemaHint('scenario') + asYaml(draft),
  ])
  writeMissing(folder, {
    [configName]: schemaHint('config') + yamlOf({ version: 1, strict: true, ...place, dialects }),
    ...Object.fromEntries(scenarios),
    ...projectFiles,
  })
  if (configFile === undefined) return printNext(folder)
  const { server, ...rest } = place
  const missing = { ...rest, ...(!hasDialect && { dialects }) }
  if (Object.keys(missing).length > 0) {
    const text = /\.ya?ml$/.test(configFile) ? yamlOf(missing).trimEnd() : JSON.stringify(missing, null, 2)
    printLines('', `${configFile} was not changed. Put these settings into it:`, '', text)
  }
  printNext(folder, server === undefined ? '' : ` --server ${server}`)
}

function participantsIn({ player = 'Alice', viewer = 'Bob', nick = 'Shadow' }: LearnFlags): Participants {
  const participants = { player, viewer, nick }
  for (const [flag, name] of Object.entries(participants))
    if (!/^\w{1,16}$/.test(name))
      throw new UsageError(`--${flag} needs up to 16 letters, digits or underscores, unlike "${name}".`)
  if (new Set(Object.values(participants).map((name) => name.toLowerCase())).size < 3)
    throw new UsageError('--player, --viewer and --nick need three different names.')
  return participants
}

function commandIn(flag: string, command: string | undefined, slot?: string): string | undefined {
  if (command === undefined) return undefined
  if (!/^\/[^\s{]/.test(command)) throw new UsageError(`${flag} needs a command that starts with a slash.`)
  const slots = new Set(command.match(/\{\w+\}/g))
  if (slots.size === (slot ? 1 : 0) && (!slot || slots.has(slot))) return command
  throw new UsageError(
    slot
      ? `${flag} needs ${slot} where the nick goes, and no other placeholder.`
      : `${flag} takes no placeholder.`,
  )
}

/** The keys of the config that say where the server is. Its paths count from the config's folder. */
function placeIn(
  { server, jar, plugin, acceptEula, gameVersion }: LearnFlags,
  folder: string,
  player: string,
): Config {
  if (jar === undefined && (plugin ?? acceptEula))
    throw new UsageError(
      '--plugin and --accept-eula are for a server that Onlooker starts. Name it with --jar.',
    )
  if (server !== undefined) parseAddress(server)
  const fromFolder = (path: string): string =>
    isAbsolute(path) ? path : relative(folder, path).replaceAll(sep, '/')
  return {
    ...(server !== undefined && { server }),
    ...(jar !== undefined && {
      testServer: { jar: fromFolder(jar), plugins: plugin?.map(fromFolder), acceptEula, operators: [player] },
    }),
    ...(gameVersion !== undefined && { gameVersions: [gameVersion] }),
  }
}

/** A config that is there already says how to log in, and names the server if no flag does. */
function settingsFor(folder: string, config: string | undefined, place: Config): Settings {
  const { server, testServer, gameVersions } = checked(place, configSchema, () => 'A flag of init')
  const own: Settings =
    config === undefined
      ? { folder: resolve(folder), server, gameVersions }
      : settingsWith({ config, server, gameVersion: gameVersions?.[0] })
  if (testServer) return { ...own, server: undefined, startServer: undefined, testServer }
  if (own.server !== undefined || own.testServer) return own
  throw new UsageError(
    'There is no server to learn on. Give --server ADDRESS or --jar FILE, or name one in the config.',
  )
}

function summaryOf(facts: PluginFacts): string[] {
  const { commands, nicked, persists, dialect } = facts
  const notes = notesOn(facts)
  const rows = {
    'Takes a nick': commands.nick,
    'Takes it off': commands.unnick,
    'Tells who it is': commands.realName,
    'It shows in': nicked.on.join(', '),
    'After a quit': persists ? 'the nick stays' : 'the nick is gone',
    Dialect: typeof dialect === 'string' ? dialect : dialect.name,
  }
  return [
    ...Object.entries(rows).flatMap(([label, value]) => (value ? `${label.padEnd(17)}${value}` : [])),
    ...(notes.length > 0 ? ['', ...notes.map((note) => `Note: ${note}`)] : []),
  ]
}
