// What led to a failure, in words.
import type { BotEvent } from '../events/catalogue.js'
import type { Moment } from '../observe/group.js'
import type { Happening } from '../observe/log.js'
import type { Viewer } from '../observe/viewer.js'
import { formatMs } from '../support/duration.js'
import { adviceFor } from './refusal-advice.js'

type Entry = Happening<BotEvent>

const mostEvents = 10
const mostToldLines = 5
const longestLine = 400

export const clipped = (line: string): string =>
  line.length > longestLine ? `${line.slice(0, longestLine)}…` : line

const eventsOf = (bot: Viewer): Entry[] => bot.history?.events.last(200) ?? []
const isDisplay = ({ value }: Entry): boolean => value.type.startsWith('display.')

/** Everyone's messages and commands, oldest first. */
function actionsAround(bot: Viewer): (Entry & { readonly actor: Viewer })[] {
  return [...new Set([bot, ...bot.group.bots])]
    .flatMap((actor) => eventsOf(actor).map((entry) => ({ ...entry, actor })))
    .filter(({ value }) => value.type === 'action.chat' || value.type === 'action.command')
    .sort((a, b) => a.order - b.order)
}

/** The bot's own events and everyone's actions, timed from the latest action. */
export function lastEvents(bot: Viewer, since: Moment): string {
  const seen = eventsOf(bot).filter(({ value }) => !value.type.startsWith('action.'))
  const recent = seen.filter(({ at }) => at >= since.at)
  const rows = [
    ...actionsAround(bot).slice(-2),
    ...(recent.length > 0 ? mostTelling(recent) : seen.slice(-3)),
  ]
    .sort((a, b) => a.at - b.at || a.order - b.order)
    .map(({ at, value }) => {
      const offset = `${at < since.at ? '-' : '+'}${formatMs(Math.abs(at - since.at))}`
      return `  ${offset.padEnd(8)}${oneLine(sentenceFor(value))}`
    })
  return rows.length > 0 ? `Last events:\n${rows.join('\n')}` : ''
}

/** An animation repeats one change without end, so each thing that is drawn gets its latest two, in the room that is left. */
function mostTelling(entries: readonly Entry[]): Entry[] {
  const others = entries.filter((entry) => !isDisplay(entry)).slice(-mostEvents)
  const bySubject = new Map<string, Entry[]>()
  for (const entry of entries.filter(isDisplay)) {
    const { type, uuid, entityId, team, objective, holder } = entry.value as unknown as Record<
      string,
      unknown
    >
    const subject = JSON.stringify([type, uuid, entityId, team, objective, holder])
    bySubject.set(subject, [...(bySubject.get(subject) ?? []), entry])
  }
  const rarestFirst = [...bySubject.values()]
    .sort((a, b) => a.length - b.length)
    .flatMap((changes) => changes.slice(-2))
  return [...others, ...rarestFirst.slice(0, Math.max(3, mostEvents - others.length))]
}

/** The server's answer to the latest command, and to the one before if it was refused. The viewer may have seen neither. */
export function toldToActor(viewer: Viewer): string {
  const actions = actionsAround(viewer)
  const told = actions.slice(-2).flatMap(({ actor, order, value }) => {
    const until = actions.find(
      (next) => next.actor === actor && next.order > order && next.value.type === 'action.command',
    )
    const lines = eventsOf(actor).flatMap((entry) =>
      entry.order > order && entry.order < (until?.order ?? Infinity) && isReply(entry.value)
        ? [entry.value]
        : [],
    )
    const refusal = lines.find((line) => line.type === 'command.refused')
    const isWanted = refusal !== undefined || (order === actions.at(-1)?.order && actor !== viewer)
    if (lines.length === 0 || !isWanted) return []
    const advice = refusal && adviceFor(refusal.reason, actor.name)
    const shown = lines.slice(0, mostToldLines).map(({ text }) => `  ${oneLine(text.plain)}`)
    return [
      [`After ${sentenceFor(value)}, they were told:`, ...shown, ...(advice ? [advice] : [])].join('\n'),
    ]
  })
  return told.join('\n')
}

const replyTypes = ['chat.system', 'chat.blocked', 'chat.undelivered', 'command.refused'] as const
const isReply = (event: BotEvent): event is BotEvent<(typeof replyTypes)[number]> =>
  (replyTypes as readonly string[]).includes(event.type)

const oneLine = (text: string): string => clipped(text).replaceAll('\n', '\\n')

function sentenceFor(event: BotEvent): string {
  if (event.type === 'action.chat') return `${event.viewer} sent "${event.message}"`
  if (event.type === 'action.command') return `${event.viewer} sent "/${event.command}"`
  return `${event.viewer} got ${event.type}: ${event.evidence}`
}
