import type { BotGroup } from '../bot/actor.js'
import type { Bot } from '../bot/bot.js'
import { dialectsOf } from '../config/bot-options.js'
import { vanilla } from '../events/dialects/vanilla.js'
import { Group } from '../observe/group.js'
import { holdsOn } from '../support/game-version.js'
import { runCleanUps } from './clean-up.js'
import { FreshNames } from './fresh-names.js'
import { openEnvironment } from './open-environment.js'
import { isSkip, runUserCode } from './run-user-code.js'
import { countOwnAssertion, type RunningScenario, runningScenario } from './running-scenario.js'
import type { ScenarioRun } from './scenario-run.js'
import { serverFixture } from './server-fixture.js'
import { ScenarioSupervisor } from './supervisor.js'
import type { CleanUp, Fixtures, Player, Server } from './types.js'

export function play(run: ScenarioRun): Promise<void> {
  const running: RunningScenario = {
    isConcurrent: run.options.concurrent ?? false,
    expectTimeout: run.settings.timeouts?.expect,
    softFailures: [],
    assertions: 0,
  }
  return runningScenario.run(running, () => playAs(running, run))
}

async function playAs(running: RunningScenario, run: ScenarioRun): Promise<void> {
  if (run.plan.replay && !run.recording) run.context.skip('it has no recording; make one with run --record')
  const [gameVersion] = run.settings.gameVersions ?? []
  if (gameVersion !== undefined) skipUnlessMeantFor(gameVersion, run)
  const environment = await openEnvironment(run)
  const group: BotGroup = new Group(environment.backend, true)
  running.group = group
  const names = new FreshNames(run, group)
  const supervisor = new ScenarioSupervisor(group, names.run.settings, names.run.options, (label, bot) => {
    countOwnAssertion()
    names.warnOfOldNameIn(label)
    return environment.step?.(label, bot.name)
  })
  Object.assign(run.context.task.meta, { warnings: group.remarks })
  const cleanUps: CleanUp[] = []
  try {
    environment.begin?.(group)
    await names.draw()
    await runUserCode(
      run,
      group,
      supervisor,
      fixturesFor(run, supervisor, serverFixture(environment, group, run), cleanUps, names),
    )
    environment.conclude?.()
  } catch (error) {
    if (!isSkip(error)) environment.conclude?.({ error })
    throw error
  } finally {
    await supervisor.close()
    if (!run.recording) await runCleanUps(cleanUps, environment, names)
    await environment.close?.()
  }
}

function fixturesFor(
  run: ScenarioRun,
  supervisor: ScenarioSupervisor,
  server: Server,
  cleanUps: CleanUp[],
  names: FreshNames,
): Fixtures {
  const join = async (...players: readonly Player[]): Promise<Bot[]> => {
    const bots: Bot[] = []
    for (const player of players) {
      const bot = await supervisor.join(names.player(player), server.address)
      // When the server chose the version, this is the first sight of it.
      skipUnlessMeantFor(bot.gameVersion, run)
      bots.push(bot)
    }
    return bots
  }
  const dialects = dialectsOf(run.settings)
  return {
    join: join as Fixtures['join'],
    server,
    dialects: dialects.names,
    commands: dialects.commandNames,
    nicks: dialects.nicks,
    reads: (meaning, reason) =>
      dialects.all
        .flatMap((dialect) => (dialect === vanilla ? [] : dialect.rules))
        .some(
          ({ means, fields }) =>
            means === meaning && (!reason || reason === (fields?.refusal ?? fields?.blocked)),
        ),
    cleanUp: (undo) => void cleanUps.push(undo),
    fresh: names.fresh,
    skip: (reason) => skip(reason, run),
  }
}

function skipUnlessMeantFor(gameVersion: string, run: ScenarioRun): void {
  const { versions } = run.options
  if (versions && !holdsOn(versions, gameVersion)) skip(`not meant for ${gameVersion}`, run)
}

function skip(reason: string, { context }: ScenarioRun): never {
  // A skip must not hide a soft assertion that has already failed.
  if (runningScenario.getStore()?.softFailures.length) throw new Error(`The rest was skipped: ${reason}`)
  return context.skip(reason)
}
