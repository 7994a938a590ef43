import { resolve } from 'node:path'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { log } from '../../support/log.js'
import type { DialectOptions, DialectSetting } from '../settings.js'
import { bookshelf } from './bookshelf.js'
import { chatFormatOf } from './chat-formats.js'
import {
  type CommandName,
  commandSlots,
  type Dialect,
  type Meaning,
  type Rule,
  type SlotField,
} from './dialect.js'
import { Dialects } from './dialects.js'
import { essentialsx } from './essentialsx.js'
import { readLanguageFile } from './language-file.js'
import { nicked } from './nicked.js'
import { patternsOf } from './patterns.js'

const shipped = new Map([nicked, essentialsx, bookshelf].map((dialect) => [dialect.name, dialect]))
export const dialectNames = ['vanilla', ...shipped.keys()]

let vanillaOnly: Dialects | undefined

/** Reads the dialects of a config. Vanilla is always on. Paths count from `folder`. */
export function loadDialects(settings: readonly DialectSetting[] = [], folder = '.'): Dialects {
  const chosen = settings.filter((setting) => setting !== 'vanilla')
  if (chosen.length === 0) return (vanillaOnly ??= new Dialects())
  return new Dialects(chosen.map((s) => loadDialect(typeof s === 'string' ? { name: s } : s, folder)))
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
    dialect = reworded(dialect, readLanguageFile(path, options.encoding), path)
  }
  check(dialect, dialect.rules.slice(0, ownRules.length))
  return dialect
}

function baseOf({ name, rules, commands, chatFormat, nicks }: DialectOptions): Dialect {
  const base = shipped.get(name.toLowerCase())
  if (base) return base
  if (rules ?? commands ?? chatFormat ?? nicks) {
    return { name: name === 'vanilla' ? 'server' : name, syntax: 'braces', rules: [] }
  }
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

const neededFields: Partial<Record<Meaning, readonly SlotField[]>> = {
  'chat.message': ['sender', 'message'],
  'chat.private': ['message'],
  'nick.real-name': ['nick', 'realName'],
  'nick.not-nicked': ['player'],
}

function check(dialect: Dialect, ownRules: readonly Rule[]): void {
  const fail = (problem: string): never => {
    throw new UsageError(`In the ${dialect.name} dialect, ${problem}`)
  }
  for (const rule of ownRules) {
    if (rule.text === undefined)
      fail(`the rule "${rule.key}" needs a text, or a messages file that has its key.`)
    const [pattern] = patternsOf({ ...dialect, rules: [rule] })
    if (!pattern) return fail(`the rule "${rule.key}" has no fixed text, so it would fit every line.`)
    const lacking = neededFields[rule.means]?.find((field) => !pattern.fields.includes(field))
    if (lacking) {
      fail(
        `the rule "${rule.key}" needs a {${lacking}} to mean ${rule.means}. Rename a placeholder, or map it under "slots".`,
      )
    }
  }
  for (const format of dialect.chatFormats ?? []) {
    if (chatFormatOf(format, dialect.name, true)) continue
    fail(`the chat format "${format}" needs {sender}, then some fixed text, then {message}.`)
  }
  for (const [name, template] of Object.entries(dialect.commands ?? {})) {
    const allowed: readonly string[] = commandSlots[name as CommandName]
    const stray = [...template.matchAll(/\{(\w+)\}/g)].find(([, slot]) => !allowed.includes(slot!))
    const offer = allowed.map((slot) => `{${slot}}`).join(' and ') || 'no placeholder'
    if (stray) fail(`the ${name} command has ${stray[0]}, but takes ${offer}.`)
  }
}
