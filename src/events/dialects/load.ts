import { resolve } from 'node:path'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { log } from '../../support/log.js'
import type { DialectOptions, DialectSetting } from '../settings.js'
import { bookshelf } from './bookshelf.js'
import { carbon } from './carbon.js'
import { checkDialect } from './check.js'
import type { Dialect, Rule } from './dialect.js'
import { Dialects } from './dialects.js'
import { essentialsx } from './essentialsx.js'
import { hexnicks } from './hexnicks.js'
import { readLanguageFile } from './language-file.js'
import { nicked } from './nicked.js'
import { styledNicknames } from './styled-nicknames.js'
import { vanilla } from './vanilla.js'

const plugins = [nicked, essentialsx, carbon, hexnicks, styledNicknames, bookshelf]
const blank: Dialect = { name: 'server', syntax: 'braces', rules: [] }
/** What each name starts from. The game's messages are always read, so its name adds only an owner's own. */
const shipped = new Map([
  [vanilla.name, blank],
  ...plugins.map((dialect) => [dialect.name, dialect] as const),
])
export const dialectNames = [...shipped.keys()]

let vanillaOnly: Dialects | undefined

/** Reads the dialects of a config. Vanilla is always on. Paths count from `folder`. */
export function loadDialects(settings: readonly DialectSetting[] = [], folder = '.'): Dialects {
  const chosen = settings
    .filter((setting) => typeof setting !== 'string' || shipped.get(setting) !== blank)
    .map((setting) => loadDialect(typeof setting === 'string' ? { name: setting } : setting, folder))
  return chosen.length === 0 ? (vanillaOnly ??= new Dialects()) : new Dialects(chosen)
}

function loadDialect(options: DialectOptions, folder: string): Dialect {
  const base = baseOf(options)
  const ownRules = (options.rules ?? []).map((rule): Rule => ({ ...rule, key: rule.key ?? rule.text ?? '' }))
  const prefix = options.prefix ?? base.prefix
  let dialect: Dialect = {
    ...base,
    syntax: options.placeholders ?? base.syntax,
    prefix,
    phrases: { ...(prefix && { [prefix]: '' }), ...base.phrases },
    rules: [...ownRules, ...base.rules],
    chatFormats: [options.chatFormat ?? []].flat(),
    commands: { ...base.commands, ...options.commands },
    nicks: options.nicks ? { ...base.nicks, ...options.nicks } : base.nicks,
  }
  if (options.messages !== undefined) {
    const path = resolve(folder, options.messages)
    dialect = reworded(dialect, readLanguageFile(path, options.encoding, base.jarEntry), path)
  }
  checkDialect(dialect, dialect.rules.slice(0, ownRules.length))
  return dialect
}

function baseOf({ name, rules, commands, chatFormat, nicks }: DialectOptions): Dialect {
  const base = shipped.get(name.toLowerCase())
  if (base) return base
  if (rules ?? commands ?? chatFormat ?? nicks) return { ...blank, name }
  throw new UsageError(
    `"${name}" is not a dialect. ${didYouMean(name, dialectNames)} One of your own needs rules, commands or a chatFormat.`,
  )
}

/** A key that the file lacks keeps its default, as it does in the plugins. */
function reworded(dialect: Dialect, messages: ReadonlyMap<string, string>, path: string): Dialect {
  const phrases = Object.entries(dialect.phrases ?? {})
  const keys = [...dialect.rules.map(({ key }) => key), ...phrases.map(([key]) => key)]
  const unknown = dialect.rules.find(({ key, text }) => text === undefined && !messages.has(key))
  if (unknown) {
    const hint = messages.size <= 500 ? didYouMean(unknown.key, [...messages.keys()]) : ''
    throw new UsageError(`${path} has no message "${unknown.key}". ${hint}`.trim())
  }
  // Only a warning: EssentialsX takes a file that rewords a few other messages.
  if (keys.length > 0 && !keys.some((key) => messages.has(key))) {
    log.warn(
      `${path} holds none of the messages that the ${dialect.name} dialect reads, such as "${keys[0]}", so their defaults apply. Is it another plugin's file?`,
    )
  }
  return {
    ...dialect,
    phrases: Object.fromEntries(phrases.map(([key, text]) => [key, messages.get(key) ?? text])),
    rules: dialect.rules.map((rule) => ({ ...rule, text: messages.get(rule.key) ?? rule.text })),
  }
}
