import { dirname, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Since } from '../../assert/window.js'
import type { Bot } from '../../bot/bot.js'
import { actionsOf } from '../../observe/actions.js'
import { messageOf, OnlookerError } from '../../support/errors.js'
import { mistakeAt, trailOf } from '../../support/yaml-tree.js'
import { scenario } from '../scenario.js'
import type { Fixtures, Player, ScenarioBody } from '../types.js'
import { playersIn, readYamlScenarios, type YamlScenario } from './read.js'
import { nameOf, type Step } from './read-step.js'
import type { StepContext } from './verb.js'

/** Declares the scenarios in a YAML file. `onlooker run` does this by itself; a Vitest project calls it. */
export function scenarioFile(file: string | URL): void {
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file)
  for (const read of readYamlScenarios(relative('.', path))) scenario(read.name, read.options, bodyOf(read))
}

export function bodyOf(read: YamlScenario): ScenarioBody {
  const { dialects, options } = read
  return async (fixtures) => {
    if (dialects && !dialects.some((dialect) => fixtures.dialects.includes(dialect))) {
      fixtures.skip(`needs the dialect ${dialects.join(' or ')}`)
    }
    const { steps, cleanUp } = options.freshNames ? read.withNames(fixtures.fresh) : read
    // A practice server ends with its scenario.
    if (cleanUp.length > 0 && !fixtures.server.isPractice)
      fixtures.cleanUp((own) => runCleanUp(cleanUp, playersIn(steps), { ...fixtures, ...own }))
    const run = stepRunner(fixtures, new Map())
    for (const step of steps) await run(step)
  }
}

/** The scenario's bots have left, so each player joins again when a step first needs them. Every step is tried. */
async function runCleanUp(
  steps: readonly Step[],
  players: readonly Player[],
  fixtures: Fixtures,
): Promise<void> {
  const bots = new Map<string, Bot>()
  const run = stepRunner(fixtures, bots, true)
  const failures: string[] = []
  for (const step of steps) {
    try {
      const absent = [...new Set(namesIn(step))].filter((name) => !bots.has(name))
      const joining = absent.map((name) => players.findLast((player) => nameOf(player) === name) ?? name)
      await run({ kind: 'join', players: joining, place: step.place })
      await run(step)
    } catch (error) {
      failures.push(mistakeAt(step.place, messageOf(error)).message)
    }
  }
  if (failures.length > 0) throw new OnlookerError(failures.join('\n'))
}

function namesIn(step: Step): string[] {
  if (step.kind !== 'player') return []
  const others = step.deeds.flatMap(({ verb, value }) => verb.players?.(value) ?? [])
  return [...step.names, ...others.filter((name) => name !== undefined)]
}

function stepRunner(
  fixtures: Fixtures,
  bots: Map<string, Bot>,
  isCleanUp = false,
): (step: Step) => Promise<void> {
  const marks = new Map<string, Since>([
    ['action', 'action'],
    ['start', 'start'],
  ])
  // The reader has checked that every name joins before it is used.
  const player = (name: string): Bot => bots.get(name) as Bot
  return async (step) => {
    try {
      await runStep(
        step,
        { ...fixtures, folder: resolve(dirname(step.place.file)), player, isCleanUp },
        bots,
        marks,
      )
    } catch (error) {
      const frames = trailOf(step.place).map(({ file, line }) => `\n    at ${resolve(file)}:${line}:1`)
      if (error instanceof OnlookerError) error.stack = `${error.name}: ${error.message}${frames.join('')}`
      throw error
    }
  }
}

async function runStep(
  step: Step,
  context: StepContext,
  bots: Map<string, Bot>,
  marks: Map<string, Since>,
): Promise<void> {
  switch (step.kind) {
    case 'join':
      for (const player of step.players) bots.set(nameOf(player), (await context.join(player))[0])
      return
    case 'console':
      for (const command of step.commands) await context.server.console(command)
      return
    case 'mark':
      return void marks.set(step.name, (await [...bots.values()][0]?.mark()) ?? 'start')
    case 'restart':
      return context.server.restart()
    case 'player':
      for (const { verb, value } of step.deeds) {
        const timed = { ...context, ...step.timing, since: marks.get(step.timing.since ?? '') }
        const players = step.names.map(context.player)
        const run = (): Promise<unknown> => Promise.all(players.map((bot) => verb.run(bot, value, timed)))
        await actionsOf(players[0]!.group).asOne(`The step on line ${step.place.line}`, run)
      }
  }
}
