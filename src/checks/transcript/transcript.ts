import type { Dialects } from '../../events/dialects/dialects.js'
import { commandIn, nickCommandsIn } from '../../nick/commands.js'
import type { Observer } from '../../observe/observer.js'
import type { Action, TraceEntry } from '../../protocol/trace.js'
import { UsageError } from '../../support/errors.js'
import { type SurfaceName, surfaceTable } from '../../surfaces/table.js'
import { showsName } from '../../text/words.js'
import type { View } from '../../view/index.js'
import { type Deeds, type Draft, type DraftStep, type Sights, stepOf } from '../writer/draft.js'
import { type Change, changesBetween, lastingPartOf } from './changes.js'

/** What comes later than this after an action is taken to have come by itself. */
const answerMs = 1500
/** An action that follows another so closely gets the answers to both. */
const backToBackMs = 100
/** How long the bots must have stood idle to show which surfaces change by themselves. */
const tellingIdleMs = 1000
const mostLines = 2
/** Those that a scenario needs no step for. */
const unseenActions: readonly string[] = ['chat', 'round-trip', 'complete', 'settings', 'channels']

/** One action, and by bot what changed in answer. */
interface Turn {
  readonly step: DraftStep
  readonly actor?: string
  readonly at: number
  readonly isHasty: boolean
  readonly changes: Map<string, Change[]>
}

/** Follows bots' traces, live or from a recording, and words what they did and saw as a scenario. */
export class Transcript {
  readonly #turns: Turn[] = []
  readonly #present = new Map<string, Observer>()
  readonly #restless = new Set<SurfaceName>()
  readonly #leftOut = new Set<string>()
  #before = new Map<string, View>()
  #answered: Map<string, View> | undefined
  #idleMs = 0
  #now = 0
  #dialects: Dialects | undefined

  /** Takes each entry just before the bot's observer does. */
  note(name: string, observer: Observer, entry: TraceEntry): void {
    this.#dialects ??= observer.dialects
    this.#passTo(entry.at)
    if (entry.kind === 'open') this.#begin({ join: [name] }, name)
    else if (entry.kind === 'milestone' && entry.milestone === 'ready') this.#present.set(name, observer)
    else if (entry.kind === 'action' && this.#present.has(name)) {
      const deeds = deedsOf(entry.action)
      if (deeds) this.#begin(stepOf(name, deeds), name)
      else if (!unseenActions.includes(entry.action.kind)) this.#leftOut.add(`${name}'s ${entry.action.kind}`)
    } else if (entry.kind === 'closed') this.#close(name, entry.by === 'bot')
  }

  noteConsole(command: string, at: number): void {
    this.#passTo(at)
    this.#begin({ console: command })
  }

  /** The scenario so far. */
  draft(name: string): Draft {
    this.#judge()
    const turns = [...this.#turns]
    // Leaving at the end is no part of what was tried.
    while (deedsIn(turns.at(-1)?.step).quit) turns.pop()
    const firstDeed = turns.findIndex(({ step }) => !('join' in step))
    const players = turns
      .splice(0, firstDeed < 0 ? turns.length : firstDeed)
      .flatMap(({ actor }) => actor ?? [])
    const typed = turns.flatMap(({ step }) => wordsIn(deedsIn(step).send))
    const words = [...new Set([...this.#turns.flatMap(({ actor }) => actor ?? []), ...typed])]
    const steps = turns.flatMap((turn) => [turn.step, ...this.#assertionsFor(turn, words)])
    if (steps.length === turns.length)
      throw new UsageError(
        'The bots did nothing that changed what they saw, so a scenario would have nothing to assert.',
      )
    const comment =
      this.#leftOut.size > 0 ? `Add these actions by hand: ${[...this.#leftOut].join(', ')}.` : undefined
    return { name, comment, players: [...new Set(players)], steps, cleanUp: this.#cleanUp(turns) }
  }

  #views(): Map<string, View> {
    return new Map([...this.#present].map(([name, { drawnView }]) => [name, drawnView]))
  }

  #passTo(at: number): void {
    this.#now = at
    if (at > (this.#turns.at(-1)?.at ?? at) + answerMs) this.#answered ??= this.#views()
  }

  #begin(step: DraftStep, actor?: string): void {
    this.#judge()
    const last = this.#turns.at(-1)
    const isHasty = last !== undefined && !('join' in last.step) && this.#now - last.at < backToBackMs
    this.#turns.push({ step, actor, at: this.#now, isHasty, changes: new Map() })
    this.#before = this.#views()
    this.#answered = undefined
  }

  #close(name: string, hasQuit: boolean): void {
    if (!this.#present.has(name)) {
      // A join that failed is left out.
      const join = this.#turns.findLastIndex(({ step, actor }) => actor === name && 'join' in step)
      if (join >= 0) this.#turns.splice(join, 1)
      return
    }
    if (hasQuit) this.#begin(stepOf(name, { quit: true }), name)
    this.#present.delete(name)
  }

  /** Works out the latest turn's changes. One that did not last until now is not asserted. */
  #judge(): void {
    const turn = this.#turns.at(-1)
    if (!turn) return
    this.#idleMs = Math.max(this.#idleMs, this.#now - turn.at - answerMs)
    for (const [name, now] of this.#views()) {
      const answered = this.#answered?.get(name) ?? now
      const later = changesBetween(answered, now)
      for (const { surface } of later) this.#restless.add(surface)
      // A newcomer is asked only who is in the list.
      const before = this.#before.get(name)
      const changes = before
        ? changesBetween(before, answered)
        : surfaceTable.tab
            .lines(answered, 0)
            .map(({ text }): Change => ({ surface: 'tab', text: text.plain.trim() }))
      const isUndone = ({ surface, text, went }: Change): boolean =>
        later.some((other) => other.surface === surface && other.text === text && other.went !== went)
      turn.changes.set(
        name,
        changes.filter((change) => !isUndone(change)),
      )
    }
  }

  #assertionsFor({ step, actor, changes, isHasty }: Turn, words: readonly string[]): DraftStep[] {
    const own = wordsIn(deedsIn(step).send)
    const isAnswer = (viewer: string, { surface, text }: Change): boolean => {
      const { life } = surfaceTable[surface]
      const mentions = (names: readonly string[]): boolean => names.some((name) => showsName(text, name))
      if (life === 'window') return true
      if (life !== 'standing' && isHasty) return mentions(own)
      if (life === 'logged') return viewer === actor || mentions(words)
      // Other people come and go in these two.
      if (surface === 'tab' || surface === 'nametags') return mentions(words)
      return mentions(words) || (this.#idleMs >= tellingIdleMs && !this.#restless.has(surface))
    }
    const sights = [...changes].flatMap(([viewer, all]) => {
      const deeds = deedsFor(all.filter((change) => isAnswer(viewer, change)))
      return deeds ? { viewer, deeds } : []
    })
    // What others see is the test. The actor's own screen counts when it alone changed, or has a window to click in.
    const others = sights.filter(({ viewer }) => viewer !== actor)
    const isNeeded = ({ viewer, deeds }: (typeof sights)[number]): boolean =>
      viewer !== actor || others.length === 0 || 'join' in step || !!deeds.sees?.menu || !!deeds.sees?.book
    const alike = new Map<string, { players: string[]; deeds: Deeds }>()
    for (const { viewer, deeds } of sights.filter(isNeeded)) {
      const key = JSON.stringify(deeds)
      alike.set(key, { players: [...(alike.get(key)?.players ?? []), viewer], deeds })
    }
    return [...alike.values()].flatMap(({ players, deeds: { sees, stopsSeeing } }) => [
      ...(sees ? [{ players, deeds: { sees } }] : []),
      ...(stopsSeeing ? [{ players, deeds: { stopsSeeing } }] : []),
    ])
  }

  /** A nick that is left on would make the next run start from another state. */
  #cleanUp(turns: readonly Turn[]): DraftStep[] {
    const dialects = this.#dialects
    const unnick = dialects && commandIn(dialects, 'unnick', {})
    const nicked = new Set<string>()
    for (const { step, actor = '' } of turns) {
      const command = dialects && nickCommandsIn(dialects, deedsIn(step).send ?? '')[0]
      if (command?.name === 'unnick') nicked.delete(actor)
      else if (command?.name === 'nick' || command?.name === 'random') nicked.add(actor)
    }
    if (unnick === undefined || nicked.size === 0) return []
    return [{ join: [...nicked] }, { players: [...nicked], deeds: { send: unnick } }]
  }
}

const deedsIn = (step: DraftStep | undefined): Deeds => (step && 'deeds' in step ? step.deeds : {})

/** The words of a message, or a command's arguments, without their markup. */
const wordsIn = (typed = ''): string[] =>
  typed.replace(/^\/\S*|&[\da-fk-or]|&?#[\da-f]{6}|<[^>]*>/gi, ' ').match(/[\p{L}\p{N}_]{2,}/gu) ?? []

function deedsOf(action: Action): Deeds | undefined {
  switch (action.kind) {
    case 'chat':
      // A bot answers a login plugin by itself, and the trace has the password masked.
      return /^\/\S+ .*\*{3}/.test(action.text) ? undefined : { send: action.text }
    case 'sneak':
      return { sneak: action.sneaking }
    case 'equip':
      return { equip: { item: action.item, to: action.to } }
    case 'click-slot':
      return { click: { slot: action.slot, button: action.button === 'right' ? 'right' : undefined } }
    case 'close-menu':
      return { closeMenu: true }
    default:
      return undefined
  }
}

function deedsFor(changes: readonly Change[]): Deeds | undefined {
  const sightsOf = (chosen: readonly Change[]): Sights | undefined => {
    const sights: Sights = {}
    for (const surface of new Set(chosen.map((change) => change.surface))) {
      const texts = chosen
        .filter((change) => change.surface === surface)
        .map(({ text }) => lastingPartOf(text))
      const kept = [...new Set(texts)].filter(Boolean).slice(0, mostLines)
      if (kept.length > 0)
        sights[surface === 'nametags' ? 'nametag' : surface] = kept.length === 1 ? kept[0] : kept
    }
    return Object.keys(sights).length > 0 ? sights : undefined
  }
  const sees = sightsOf(changes.filter(({ went }) => !went))
  // A line whose ping has changed has not gone.
  const stopsSeeing = sightsOf(changes.filter(({ went, text }) => went && lastingPartOf(text) === text))
  return (sees ?? stopsSeeing) && { sees, stopsSeeing }
}
