import type { Component } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import { draw, type View } from '../view/index.js'
import { crowdIn } from './crowd.js'
import type { Message, MessageFields } from './dialects/dialect.js'
import type { Dialects } from './dialects/dialects.js'
import { type Crowd, cutDisplayName, type Speaker } from './dialects/names.js'
import { fieldFor } from './dialects/patterns.js'

interface Translation {
  readonly key: string
  readonly args: readonly Component[]
  /** What is drawn after it. */
  readonly rest: readonly Component[]
}

/** Only a translation that opens the line counts: one further on could be a tag that a player typed. */
function translationIn({ content, children }: Component): Translation | undefined {
  if (content.kind === 'translatable') return { key: content.key, args: content.args, rest: children }
  const [first, ...others] = children
  if (content.kind !== 'text' || content.text !== '' || !first) return undefined
  const inner = translationIn(first)
  return inner && { ...inner, rest: [...inner.rest, ...others] }
}

/** The game's name component holds the account's name as its insertion, and the UUID in its hover. */
export function speakerIn(shown: Text, view: View, crowd?: Crowd): Speaker & { readonly uuid?: string } {
  const uuid = shown.runs.find(({ hover }) => hover?.action === 'show_entity')?.hover?.uuid
  const speaker = cutDisplayName(shown.plain, crowd ?? crowdIn(view, { line: shown }))
  return uuid === undefined ? speaker : { ...speaker, uuid }
}

/** Reads a vanilla message by its translation key, whatever the language. */
export function readTranslated(
  source: Component,
  view: View,
  dialects: Dialects,
  crowd?: Crowd,
): Message | undefined {
  const translation = translationIn(source)
  if (!translation) return undefined
  const { key, args, rest } = translation
  if (key === 'chat.type.admin') return readOverheard(args, view, dialects)
  if (key.startsWith('death.')) return readDeath(translation, view)
  const rule = dialects.ruleFor(key)
  if (!rule || rule.wraps) return undefined

  let fields: MessageFields = { ...rule.fields }
  for (const [index, argument] of args.entries()) {
    const field = fieldFor(rule, String(index))
    const shown = draw(view, argument)
    if (field === 'sender' || field === 'player' || field === 'recipient' || field === 'target') {
      const { name, prefix, suffix, uuid } = speakerIn(shown, view, crowd)
      fields = { ...fields, [field]: name, ...(field !== 'recipient' && { uuid }) }
      if (field === 'sender') fields = { ...fields, ...(prefix && { prefix }), ...(suffix && { suffix }) }
    } else if (field) fields = { ...fields, [field]: shown.plain }
  }
  const expiry = rest.map(translationIn).find((part) => part?.key.endsWith('.expiration'))?.args[0]
  if (rule.screen && expiry) fields = { ...fields, until: draw(view, expiry).plain }
  return { dialect: 'vanilla', key, means: rule.means, fields }
}

/** Operators are told of each other's commands as "[Issuer: feedback]". */
function readOverheard([issuer, feedback]: readonly Component[], view: View, dialects: Dialects): Message {
  const message = issuer && feedback && readTranslated(feedback, view, dialects)
  if (!message?.fields.toIssuer)
    return { dialect: 'vanilla', key: 'chat.type.admin', means: 'notice', fields: {} }
  const { name } = speakerIn(draw(view, issuer!), view)
  return { ...message, fields: { ...message.fields, toIssuer: false, issuer: name } }
}

function readDeath({ key, args: [victim, killer] }: Translation, view: View): Message | undefined {
  // A tamed animal's death is told in the same words.
  if (
    !victim ||
    (victim.style.hover?.action === 'show_entity' && !/player$/i.test(victim.style.hover.type))
  ) {
    return undefined
  }
  const { name, uuid } = speakerIn(draw(view, victim), view)
  const named = killer && !key.includes('badRespawnPoint') && !key.includes('netherBed')
  const fields = { player: name, uuid, killer: named ? draw(view, killer).plain : undefined }
  return { dialect: 'vanilla', key, means: 'player.death', fields }
}
