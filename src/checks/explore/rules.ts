import {
  type Difference,
  differencesBetween,
  type Ignored,
  remainsIn,
} from '../../assert/appearance/differences.js'
import { complaintOf, ownRules } from '../../assert/appearance/own-rules.js'
import { aspectNames, portraitOf } from '../../assert/appearance/portrait.js'
import type { Check } from '../../assert/check.js'
import { checkBy } from '../../assert/extend.js'
import { harmsIn } from '../../assert/matchers/appearance.js'
import type { Bot } from '../../bot/bot.js'
import { quoted } from '../../support/quoted.js'
import { surfaceNames } from '../../surfaces/table.js'
import { showsName } from '../../text/words.js'
import type { Breach, Fault } from './breach.js'
import { excessIn } from './counters.js'
import { type PlayerState, namesOf, portraitBy } from './player-state.js'
import type { Outcome, Trial } from './trial.js'

/** One player just after a move, which may have been somebody else's. */
interface Situation {
  readonly trial: Trial
  readonly player: PlayerState
  readonly bot: Bot
  readonly viewers: readonly Bot[]
  readonly outcome: Outcome
  readonly hasMoved: boolean
}

type Found = Omit<Breach, 'rule' | 'player'>
type RuleOf = (scene: Situation) => Found[]

const withoutDigits = (text: string): string => text.replace(/\d+/g, '#')
const some = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined

const faultsFrom = (differences: readonly Difference[], say: (difference: Difference) => string): Fault[] =>
  differences.map((difference) => ({
    aspect: difference.aspect,
    evidence: say(difference),
    isInNumbers: withoutDigits(difference.seen) === withoutDigits(difference.wanted),
  }))

/** The value of a step such as `seesNothingOf`. */
function about({ name, nicks }: PlayerState, ignored: Ignored, others: readonly string[]): object {
  const left = others
    .filter((aspect) => aspectNames.includes(aspect))
    .map((aspect) => [aspect, 'all'] as const)
  const ignore = { ...ignored, ...Object.fromEntries(left) }
  return { player: name, nicks: some([...nicks]), ignore: some(Object.keys(ignore)) && ignore }
}

const harmless: RuleOf = ({ trial, outcome, hasMoved }) =>
  (hasMoved || outcome.move.kind === 'look' ? trial.bots.all : []).flatMap((bot) => {
    if (bot.ending?.by === 'bot') return []
    const faults = harmsIn(bot.view, trial.context.session.settings.allow ?? []).map(({ rule, message }) => ({
      aspect: rule,
      evidence: `${bot.name}: ${message}`,
    }))
    // The user's own command may be meant to end a connection.
    if (bot.ending && !trial.moves.some(({ kind }) => kind === 'also' || kind === 'console'))
      faults.push({ aspect: 'dropped', evidence: `${bot.name} was dropped: ${bot.ending.reason}` })
    return {
      viewer: bot.name,
      faults,
      proof: (others) => ({ neverHarmed: some(others) ? { allow: others } : true }),
    }
  })

const gone: RuleOf = ({ trial, player, bot, viewers, outcome, hasMoved }) => {
  if (bot.connected && player.vanished !== true) return []
  const { learned } = trial.context
  const how = `${player.name} has ${bot.connected ? 'vanished' : 'quit'}`
  const kept = Object.fromEntries([...learned.keepsNames].map((aspect) => [aspect, 'all'] as const))
  const found = viewers.map((viewer): Found => ({
    viewer: viewer.name,
    faults: remainsIn(portraitBy(viewer, player), kept)
      .filter(({ aspect }) => aspect !== 'place')
      .map(({ aspect, seen }) => ({ aspect, evidence: `${how}, and ${viewer.name} still sees ${seen}` })),
    proof: (others) => ({ seesNothingOf: about(player, kept, others) }),
  }))
  const viewer = trial.viewer.name
  for (const counter of learned.counters) {
    const excess = excessIn(trial.viewer.view, counter)
    if (!excess) continue
    const evidence = `${how}, and ${viewer}'s ${counter.surface} counts ${excess.seen} players, not ${excess.wanted}`
    const sees = { [counter.surface]: { regex: excess.regex } }
    found.push({ viewer, faults: [{ aspect: 'count', evidence }], proof: () => ({ sees }) })
  }
  const { typing = '', offers = [] } = (hasMoved && outcome.completion) || {}
  if (offers.some((offer) => showsName(offer, player.name))) {
    const evidence = `${how}, and ${viewer} is offered the name after "${typing}"`
    const proof = (): { isNotOffered: object } => ({ isNotOffered: { name: player.name, typing } })
    found.push({ viewer, faults: [{ aspect: 'suggestion', evidence }], proof })
  }
  return found
}

const looksAsBefore: RuleOf = ({ trial, player, outcome, hasMoved }) => {
  const ignored = trial.context.learned.ignored('moments')
  const names = namesOf(player)
  const befores = hasMoved ? (outcome.restores ?? []) : []
  return befores
    .filter(({ viewer }) => viewer.connected)
    .map(({ viewer, memory, at }) => {
      const before = portraitOf(memory.view, { player: memory.player, names })
      return {
        viewer: viewer.name,
        remembersAt: at,
        faults: faultsFrom(
          differencesBetween(portraitBy(viewer, player), before, names, ignored),
          ({ seen, wanted }) => `${viewer.name} sees ${seen}, and before saw ${wanted}`,
        ),
        proof: (others) => ({ seesAsBefore: about(player, ignored, others) }),
      }
    })
}

/** A nick that has been taken off, or replaced, shows no more. */
const oldNicksGo: RuleOf = ({ trial: { viewer }, player, bot, outcome, hasMoved }) => {
  if (player.wears === null || !hasMoved) return []
  const shown = new Map(bot.connected && player.vanished === false ? portraitBy(viewer, player) : [])
  if (['chat', 'whisper', 'quit'].includes(outcome.move.kind)) shown.set('chat', outcome.heard ?? [])
  return player.nicks
    .filter((nick) => nick !== player.wears)
    .flatMap((nick) => {
      const places = surfaceNames.flatMap((aspect) => {
        const line = shown.get(aspect)?.find((text) => showsName(text, nick))
        return line
          ? { aspect, evidence: `${viewer.name} sees an earlier nick in ${quoted(line.plain)}` }
          : []
      })
      return places.map((fault): Found => ({
        viewer: viewer.name,
        faults: [fault],
        proof: () => ({ [fault.aspect === 'chat' ? 'never' : 'stopsSeeing']: { [fault.aspect]: nick } }),
      }))
    })
}

const freshEyes: RuleOf = ({ trial: { viewer, late, context }, player }) => {
  if (!late?.connected) return []
  const kept = player.bot?.connected && !player.vanished ? [] : [...context.learned.keepsNames]
  const ignored = {
    ...context.learned.ignored('viewers'),
    ...Object.fromEntries(kept.map((aspect) => [aspect, 'all'] as const)),
  }
  const differences = differencesBetween(
    portraitBy(viewer, player),
    portraitBy(late, player),
    namesOf(player),
    ignored,
  )
  const say = ({ seen, wanted }: Difference): string =>
    `${viewer.name} sees ${seen}, and ${late.name}, who joined later, sees ${wanted}`
  return [
    {
      viewer: viewer.name,
      faults: faultsFrom(differences, say),
      proof: (others) => ({ seesLike: { viewer: late.name, ...about(player, ignored, others) } }),
    },
  ]
}

/** It asks the matcher itself, so that the search and the scenario cannot disagree on when a leak counts. */
const hidden: RuleOf = ({ trial, player, bot, viewers, outcome, hasMoved }) => {
  const hasJustQuit = hasMoved && outcome.move.kind === 'quit'
  if (!player.wears || !(bot.connected || hasJustQuit)) return []
  // The matcher would count the time without a nick too.
  if (trial.unnickedUnseen.has(player)) return []
  const strict = trial.context.plan.strict || undefined
  return viewers.map((viewer) => {
    const check = checkBy('neverToLeak', viewer, [bot, { strict }]) as Check
    check.holds()
    check.holdsAtEnd?.()
    check.stop?.()
    const leaks = check.seen().map((line) => /^(\w+).*?: (.*)$/s.exec(line) ?? [])
    return {
      viewer: viewer.name,
      faults: leaks
        .filter(([, surface], at) => leaks.findIndex((other) => other[1] === surface) === at)
        .map(([, aspect = '', evidence]) => ({ aspect, evidence: `for ${viewer.name}, ${evidence}` })),
      proof: (others) => ({
        neverLeaks:
          (strict ?? some(others)) ? { player: player.name, strict, accept: some(others) } : player.name,
      }),
    }
  })
}

const truthful: RuleOf = ({
  trial: { viewer, context },
  player,
  outcome: { move, falseReply },
  hasMoved,
}) => {
  const name = move.kind === 'nick' ? move.value : player.name
  if (!hasMoved || falseReply === undefined || name === undefined) return []
  const aspect = context.learned.nickStands ? 'tab' : 'chat'
  if (
    aspect === 'tab' &&
    portraitBy(viewer, player)
      .get('tab')
      ?.some((row) => showsName(row, name))
  )
    return []
  const evidence = `${player.name} was told ${quoted(falseReply)}, and ${viewer.name} does not see the name ${name}`
  return [
    { viewer: viewer.name, faults: [{ aspect, evidence }], proof: () => ({ sees: { [aspect]: name } }) },
  ]
}

const steady: RuleOf = ({ trial: { viewer }, outcome: { move, flickerMs }, hasMoved }) => {
  if (!hasMoved || flickerMs === undefined) return []
  const evidence = `${viewer.name}'s row for ${move.value} came, went for ${Math.round(flickerMs)}ms, and came back`
  const neverFlickers = { surface: 'tab', line: move.value }
  return [{ viewer: viewer.name, faults: [{ aspect: 'tab', evidence }], proof: () => ({ neverFlickers }) }]
}

const ownRule =
  (rule: string): RuleOf =>
  ({ bot, viewers }) =>
    viewers.flatMap((viewer) => {
      const evidence = complaintOf(rule, viewer, bot)
      if (evidence === undefined) return []
      return {
        viewer: viewer.name,
        faults: [{ aspect: rule, evidence }],
        proof: () => ({ keepsRule: { rule, player: bot.name } }),
      }
    })

/** Where one cause breaks several rules, the first of them gives the plainest account. */
const builtIn: readonly (readonly [string, RuleOf])[] = [
  ['harmless', harmless],
  ['gone', gone],
  ['undo', looksAsBefore],
  ['fresh-eyes', freshEyes],
  ['undo', oldNicksGo],
  ['hidden', hidden],
  ['truthful', truthful],
  ['steady', steady],
]

/** Every rule that is broken now. */
export function breachesAfter(trial: Trial, outcome: Outcome): Breach[] {
  const viewers = [trial.viewer, trial.late].filter((viewer): viewer is Bot => viewer?.connected === true)
  const isWhole = trial.bots.all.every(({ ending }) => !ending || ending.by === 'bot')
  const rules = [...builtIn, ...[...ownRules.keys()].map((name) => [name, ownRule(name)] as const)]
  return (isWhole ? rules : rules.slice(0, 1)).flatMap(([rule, find]) =>
    trial.participants.players.flatMap((player, index) => {
      if (!player.bot) return []
      const hasMoved = outcome.move.kind !== 'look' && outcome.move.player === index
      return find({ trial, player, bot: player.bot, viewers, outcome, hasMoved })
        .filter(({ faults }) => faults.length > 0)
        .map((found) => ({ ...found, rule, player: index }))
    }),
  )
}
