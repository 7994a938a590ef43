import { dirname, relative, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Since } from '../../assert/window.js'
import type { Bot } from '../../bot/bot.js'
import { actionsOf } from '../../observe/actions.js'
import { OnlookerError } from '../../support/errors.js'
import { scenario } from '../scenario.js'
import { nameOf, readYamlScenario, type Step } from './read.js'
import type { StepContext } from './verb.js'

/** Declares the scenario in a YAML file. `onlooker run` does this by itself; a Vitest project calls it. */
export function scenarioFile(file: string | URL): void {
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file)
  const { name, options, dialects, steps } = readYamlScenario(relative('.', path))

  scenario(name, options, async (fixtures) => {
    if (dialects && !dialects.some((dialect) => fixtures.dialects.includes(dialect))) {
      fixtures.skip(`needs the dialect ${dialects.join(' or ')}`)
    }
    const bots = new Map<string, Bot>()
    const marks = new Map<string, Since>([
      ['action', 'action'],
      ['start', 'start'],
    ])
    // The reader has checked that every name joins before it is used.
    const context = {
      ...fixtures,
      folder: dirname(path),
      player: (player: string) => bots.get(player) as Bot,
    }
    for (const step of steps) {
      try {
        await runStep(step, context, bots, marks)
      } catch (error) {
        if (error instanceof OnlookerError)
          error.stack = `${error.name}: ${error.message}\n    at ${path}:${step.line}:1`
        throw error
      }
    }
  })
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
        await actionsOf(players[0]!.group).asOne(`The step on line ${step.line}`, run)
      }
  }
}
