import type { Message } from '../../events/dialects/dialect.js'
import { nameOf, personOf } from '../../observe/whom.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import type { Actor } from '../actor.js'
import { type NickRefusal, Replies } from './replies.js'
import { Sighting, type Wanted } from './sighting.js'

export interface NickOptions {
  /** The bots that must see it. By default all others are waited for, and those who see through it are let off. */
  readonly seenBy?: readonly Actor[]
  /** What the player says when a nick shows in chat alone, so that others see it. Default: `hello`. */
  readonly say?: string | false
  readonly within?: Duration
}

export interface NickSuccess {
  readonly ok: true
  /** The name that viewers now see. After `nickAll`, the bot's own. */
  readonly name: string
  readonly seenBy: readonly string[]
  /** Those who saw no change, such as staff with a bypass. */
  readonly notSeenBy: readonly string[]
}

export type NickResult = NickSuccess | NickRefusal

export interface Change {
  readonly command: string
  readonly targets: readonly (Actor | string)[]
  readonly wanted: Wanted
  /** For a plugin that no dialect describes: if nothing shows, see whether chat does. */
  readonly speaksIfUnseen?: boolean
}

/** No viewer saw a change, and the server gave no refusal that could be read. */
export class NickUnseenError extends OnlookerError {}

/** Once one viewer has seen a change, how long the rest get before they are taken to see through it. */
const stragglersMs = 1000
const confirmations = ['nick.applied', 'nick.removed', 'nick.other-applied', 'nick.all-applied'] as const

/** Sends a nick command, and waits until the other bots see its result. A plugin's own reply can be early or false. */
export async function change(
  actor: Actor,
  { command, targets, wanted, speaksIfUnseen }: Change,
  options: NickOptions,
): Promise<NickResult> {
  const { group } = actor
  const { seenBy, say = 'hello' } = options
  const everyone = [...group.bots].filter(({ connected }) => connected)
  const sightingsOf = (target: Actor | string): Sighting[] => {
    const others = (seenBy ?? everyone).filter((viewer) => viewer !== target)
    return (others.length > 0 ? others : [actor]).map((viewer) => new Sighting(viewer, target, wanted))
  }
  const byTarget = targets.map(sightingsOf)
  const all = byTarget.flat()
  const replies = new Replies(actor)
  let said: string | undefined

  const isSeen = (sighting: Sighting): boolean =>
    sighting.isSeen || (said !== undefined && sighting.heard(said))
  const isShown = (sighting: Sighting): boolean => isSeen(sighting) || sighting.isPlausible
  const isEnough = (sightings: Sighting[]): boolean =>
    seenBy ? sightings.every(isShown) : sightings.some(isShown)
  const confirmation = (): Message | undefined => replies.meaning(...confirmations)[0]
  const waitFor = (until: () => boolean, deadline: number): Promise<boolean> =>
    group.wait({
      bots: everyone,
      until: () => replies.refusal !== undefined || !actor.connected || until(),
      deadline,
    })
  const showsOnlyInChat = async (speaker: Actor, deadline: number): Promise<boolean> => {
    if (!actor.observer.dialects.names.includes('essentialsx')) {
      return !!speaksIfUnseen && !(await waitFor(() => all.some(isShown), group.clock.now() + stragglersMs))
    }
    // EssentialsX sends any list name before its reply.
    await waitFor(() => confirmation() !== undefined || all.some(isSeen), deadline)
    return confirmation()?.dialect === 'essentialsx' && !all.some(isSeen) && !isListedAnew(actor, speaker)
  }

  try {
    await actor.send(command)
    const timeoutMs = toMs(options.within ?? actor.timeoutMs)
    const deadline = group.clock.now() + timeoutMs
    const [speaker] = targets
    if (say !== false && typeof speaker === 'object' && (await showsOnlyInChat(speaker, deadline))) {
      await speaker.send((said = say))
    }
    await waitFor(() => byTarget.every(isEnough), deadline)
    await waitFor(() => all.every(isSeen), Math.min(group.clock.now() + stragglersMs, deadline))

    const { refusal } = replies
    if (refusal) return refusal
    if (!byTarget.every(isEnough))
      throw unseen(
        actor,
        command,
        all.filter((sighting) => !isShown(sighting)),
        replies,
        timeoutMs,
      )
    const namesOf = (sightings: Sighting[]): string[] => [
      ...new Set(sightings.map(({ viewer }) => viewer.name)),
    ]
    const notSeenBy = namesOf(all.filter((sighting) => !isShown(sighting)))
    const name =
      typeof wanted === 'object'
        ? wanted.nick
        : wanted === 'none'
          ? actor.name
          : (all.find(isShown)?.shownName ?? '')
    return { ok: true, name, seenBy: namesOf(all).filter((viewer) => !notSeenBy.includes(viewer)), notSeenBy }
  } finally {
    replies.stop()
  }
}

function isListedAnew(viewer: Actor, player: Actor): boolean {
  const person = personOf(viewer, player)
  return (
    person?.nick?.via === 'list-name' || (person?.entryChangedAt ?? -Infinity) >= viewer.group.latestAction.at
  )
}

function unseen(
  actor: Actor,
  command: string,
  missing: readonly Sighting[],
  replies: Replies,
  timeoutMs: number,
): Error {
  const views = missing.map(({ viewer, target, shownName }) =>
    shownName === undefined
      ? `${viewer.name} has no tab entry for ${nameOf(target)}.`
      : `${viewer.name} still sees ${nameOf(target)} as "${shownName}".`,
  )
  const cause = actor.ending
    ? `before the connection ended (${actor.ending.reason})`
    : `within ${formatMs(timeoutMs)}`
  return new NickUnseenError(
    printable(
      [`${actor.name}'s "${command}" did not take effect ${cause}.`, ...views, String(replies)].join('\n'),
    ),
  )
}
