import { type Dialect, type Message, nameFields, type Rule, type SlotField, slotFields } from './dialect.js'
import { couldBeSpeaker, type Crowd, isKnown, nameIn, newNickIn } from './names.js'
import { cutTemplate, drawTemplate, fillTemplate, matchTemplate, type Template } from './template.js'
import { readTerm, type Terms } from './term.js'

/** A rule, ready to match. */
export interface Pattern {
  readonly dialect: string
  readonly rule: Rule
  readonly template: Template
  /** The field of each slot. */
  readonly fields: readonly (SlotField | undefined)[]
  /** The count of fixed characters. Of two patterns that fit a line, the heavier is meant. */
  readonly weight: number
  readonly terms: Terms
}

const isSlotField = (name: string): name is SlotField => (slotFields as readonly string[]).includes(name)
const holdsName = (field: SlotField): boolean => (nameFields as readonly string[]).includes(field)

/** The field that a rule gives to a placeholder. */
export function fieldFor({ slots = {} }: Rule, placeholder: string): SlotField | undefined {
  if (Object.hasOwn(slots, placeholder))
    return (Reflect.get(slots, placeholder) as SlotField | null) ?? undefined
  return isSlotField(placeholder) ? placeholder : undefined
}

/** A rule whose template has no fixed text would fit every line, and is left out. */
export function patternsOf(dialect: Dialect): Pattern[] {
  const texts = [...dialect.rules.map(({ text }) => text), ...Object.values(dialect.phrases ?? {})]
  // A file does not say whether its plugin turns `&7` into a colour, so both readings count.
  const readings = texts.some((text) => text?.includes('&')) ? [false, true] : [false]
  return withSharedWording(readings.flatMap((keepsAmpersands) => compile(dialect, keepsAmpersands)))
}

/**
 * Several of EssentialsX's translations word "you were muted" and "you cannot speak" alike. Such a line is a
 * punishment, unless it answers a message.
 */
function withSharedWording(patterns: readonly Pattern[]): Pattern[] {
  const wording = ({ template }: Pattern): string => JSON.stringify(template.literals)
  const meaning = (means: string): Set<string> =>
    new Set(patterns.filter(({ rule }) => rule.means === means).map(wording))
  const [mutes, blocks] = [meaning('moderation.mute'), meaning('chat.blocked')]
  return patterns.flatMap((pattern) => {
    const { rule } = pattern
    if (!mutes.has(wording(pattern)) || !blocks.has(wording(pattern))) return pattern
    if (rule.means === 'chat.blocked') return []
    return { ...pattern, rule: { ...rule, fields: { ...rule.fields, blocked: 'MUTED' } } }
  })
}

function compile(dialect: Dialect, keepsAmpersands: boolean): Pattern[] {
  const { syntax, styleTags, markup, phrases = {} } = dialect
  const draw = (source: string, rule?: Rule): string =>
    drawTemplate(source, {
      syntax,
      styleTags,
      markup,
      keepsAmpersands,
      names: [...slotFields, ...Object.keys(rule?.slots ?? {})],
    })
  const phrase = (key: string | undefined): string => (key === undefined ? '' : draw(phrases[key] ?? ''))
  const terms = termsOf(dialect, phrase)
  const prefix = phrase(dialect.prefix)

  return dialect.rules.flatMap((rule) => {
    let drawn = draw(rule.text ?? '', rule)
    if (weightOf(cutTemplate(drawn)) === 0) return []
    for (const [name, key] of Object.entries(rule.fill ?? {})) drawn = fillTemplate(drawn, phrase(key), name)
    const forms = rule.within ? [drawn, fillTemplate(phrase(rule.within), drawn)] : [drawn]
    return forms.filter(Boolean).map((form) => {
      const template = cutTemplate((rule.screen ? '' : prefix) + phrase(rule.after) + form)
      const fields = template.slots.map((names) =>
        names.length === 1 ? fieldFor(rule, names[0]!) : undefined,
      )
      return { dialect: dialect.name, rule, template, fields, weight: weightOf(template), terms }
    })
  })
}

const weightOf = ({ literals }: Template): number => literals.join('').replace(/\s/g, '').length

function termsOf({ terms = {} }: Dialect, phrase: (key: string) => string): Terms {
  const units = Object.entries(terms.unitsMs ?? {})
  return {
    permanent: (terms.permanent ?? []).map((key) => phrase(key).trim()),
    temporary: terms.temporary === undefined ? undefined : cutTemplate(phrase(terms.temporary)),
    unitsMs: new Map(units.map(([key, ms]) => [phrase(key).trim().toLowerCase(), ms])),
  }
}

export function matchPattern(pattern: Pattern, line: string, crowd: Crowd): Message | undefined {
  const values = matchTemplate(pattern.template, line)
  if (!values) return undefined
  const { dialect, rule, template, terms } = pattern
  const wordless = !/\p{L}/u.test(template.literals[0]!)
  const filled: Partial<Record<SlotField, string>> = {}
  for (const [index, value] of values.entries()) {
    const field = pattern.fields[index]
    const opensLine = index === 0 && wordless && !rule.screen
    if (field && holdsName(field)) {
      const isNew = field === 'nick' && !opensLine
      const name = isNew ? newNickIn(value, crowd) : nameIn(value, crowd, opensLine)
      if (name === undefined) return undefined
      filled[field] = name
    } else if (opensLine && couldBeSpeaker(value, crowd)) return undefined
    else if (field && value !== '') filled[field] = value
  }
  // An emote's template is so slight that any line with a bullet fits it.
  const isSlight = template.literals.every((literal) => !/\p{L}/u.test(literal))
  if (rule.means === 'chat.message' && isSlight && !isKnown(filled.sender ?? '', crowd)) return undefined
  const { duration, ...rest } = filled
  const fields = { ...rule.fields, ...rest, ...(duration && readTerm(duration, terms)) }
  return { dialect, key: rule.key, means: rule.means, fields, ...(rule.more && { more: true }) }
}
