import { UsageError } from '../../support/errors.js'
import { log } from '../../support/log.js'
import { chatFormatOf } from './chat-formats.js'
import {
  type CommandName,
  commandSlots,
  type Dialect,
  type Meaning,
  type Rule,
  type SlotField,
  slotFields,
  type Syntax,
} from './dialect.js'
import { type Pattern, patternsOf } from './patterns.js'

const neededFields: Partial<Record<Meaning, readonly SlotField[]>> = {
  'chat.message': ['sender', 'message'],
  'chat.private': ['message'],
  'player.join': ['player'],
  'player.quit': ['player'],
  'player.death': ['player'],
  'nick.real-name': ['nick', 'realName'],
  'nick.not-nicked': ['player'],
}

/** How a placeholder of each syntax looks when another syntax has left it as text. */
const leftovers: readonly (readonly [Syntax, RegExp])[] = [
  ['dollar-braces', /\$\{(\w+)\}/g],
  ['braces', /\{(\w+)\}|%(\w+)%/g],
  ['tags', /<(\w+)>/g],
  ['printf', /%(?:\d\$)?s\b/g],
]
const regularExpression = /^\^.*\$$|\(\.[*+]\??\)|\\[wdS][*+]/s

/** Refuses what an owner added to a dialect, if it could never work. */
export function checkDialect(dialect: Dialect, ownRules: readonly Rule[]): void {
  const fail = (problem: string): never => {
    throw new UsageError(`In the ${dialect.name} dialect, ${problem}`)
  }
  const { prefix, phrases } = dialect
  if (prefix && !phrases?.[prefix] && /[^\w.-]/.test(prefix))
    fail(`the prefix "${prefix}" must be a key of the messages file. Put a prefix's own text into each rule.`)
  const earlier: Pattern[] = []
  for (const rule of ownRules) {
    const [pattern] = patternsOf({ ...dialect, rules: [rule] })
    const problem = problemOf(rule, pattern, dialect) ?? shadowOf(pattern!, earlier)
    if (problem) fail(`the rule "${rule.key}" ${problem}`)
    earlier.push(pattern!)
    const placeholders = pattern!.template.slots.flat()
    const unused = Array.isArray(rule.slots)
      ? undefined
      : Object.keys(rule.slots ?? {}).find((name) => !placeholders.includes(name))
    if (unused)
      log.warn(
        `In the ${dialect.name} dialect, the rule "${rule.key}" has no placeholder "${unused}" for its slots to map.`,
      )
  }
  for (const format of dialect.chatFormats ?? []) {
    if (chatFormatOf(format, dialect.name, true)) continue
    fail(`the chat format "${format}" needs {sender}, then some fixed text, then {message}.`)
  }
  for (const [name, template] of Object.entries(dialect.commands ?? {})) {
    const allowed: readonly string[] = commandSlots[name as CommandName]
    const stray = [...template.matchAll(/\{(\w+)\}/g)].find(
      ([, slot]) => slot !== 'mark' && !allowed.includes(slot!),
    )
    const offer = allowed.map((slot) => `{${slot}}`).join(' and ') || 'no placeholder'
    if (stray) fail(`the ${name} command has ${stray[0]}, but takes ${offer}.`)
  }
}

function problemOf(rule: Rule, pattern: Pattern | undefined, dialect: Dialect): string | undefined {
  if (rule.text === undefined) return 'needs a text, or a messages file that has its key.'
  if (!pattern) return 'has no fixed text, so it would fit every line.'
  if (regularExpression.test(rule.text))
    return 'looks like a regular expression. Write the message itself, with placeholders such as {nick}.'
  const foreign = foreignPlaceholder(pattern)
  if (foreign)
    return `has ${foreign.text}, which is plain text when placeholders are "${dialect.syntax}". Set placeholders: ${foreign.syntax}, or rewrite it.`
  const lacking = neededFields[rule.means]?.find((field) => !pattern.fields.includes(field))
  if (lacking)
    return `needs a {${lacking}} to mean ${rule.means}. Rename a placeholder, or map it under "slots".`
  if (
    rule.screen &&
    !rule.means.startsWith('moderation.') &&
    !/^(chat\.blocked|command\.|nick\.)/.test(rule.means)
  )
    return `is a disconnect screen, which cannot mean ${rule.means}.`
  if (rule.means === 'detail' && !dialect.rules.some(({ more }) => more))
    return 'is a detail, but no rule has "more: true" for it to follow.'
  return undefined
}

function foreignPlaceholder({ rule, template }: Pattern): { text: string; syntax: Syntax } | undefined {
  const names: readonly string[] = [...slotFields, ...Object.keys(rule.slots ?? {})]
  // What follows a command in a usage line is drawn as it stands, and so is an escaped tag.
  const fixed = template.literals.join(' ').replace(/(^|\s)\/\w.*/g, '')
  for (const [syntax, shape] of leftovers) {
    const found = [...fixed.matchAll(shape)].find(([text, braced, other]) => {
      const name = braced ?? other
      return (
        (name === undefined || names.includes(name) || /^\d$/.test(name)) && !rule.text?.includes(`\\${text}`)
      )
    })
    if (found) return { text: found[0], syntax }
  }
  return undefined
}

function shadowOf({ rule, template }: Pattern, earlier: readonly Pattern[]): string | undefined {
  const first = earlier.find(
    (other) =>
      !other.rule.screen === !rule.screen &&
      JSON.stringify(other.template.literals) === JSON.stringify(template.literals),
  )?.rule
  // A mute and its refusals may share their words.
  const isShared = [first?.means, rule.means].sort().join() === 'chat.blocked,moderation.mute'
  if (!first || first.means === rule.means || isShared) return undefined
  return `can never mean ${rule.means}, because an earlier rule with the same words means ${first.means}.`
}
