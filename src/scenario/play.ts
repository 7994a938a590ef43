import { setImmediate as nextTurn } from 'node:timers/promises'
import { AssertionFailure } from '../assert/failure.js'
import type { BotGroup } from '../bot/actor.js'
import type { Bot } from '../bot/bot.js'
import { dialectsOf } from '../config/bot-options.js'
import { vanilla } from '../events/dialects/vanilla.js'
import { Group } from '../observe/group.js'
import { formatMs, toMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { holdsOn } from '../support/game-version.js'
import { runCleanUps } from './clean-up.js'
import { explainMistake } from './common-mistakes.js'
import { openEnvironment } from './open-environment.js'
import type { Play } from './play-types.js'
import { assertionCount } from './running-vitest.js'
import { serverFixture } from './server-fixture.js'
import { Stage } from './stage.js'
import type { CleanUp, Fixtures, Player, Server } from './types.js'

export async function play(run: Play): Promise<void> {
  if (run.plan.replay && !run.recording) run.context.skip('it has no recording; make one with run --record')
  const [gameVersion] = run.settings.gameVersions ?? []
  if (gameVersion !== undefined) skipUnlessMeantFor(gameVersion, run)
  const environment = await openEnvironment(run)
  const group: BotGroup = new Group(environment.backend, true)
  const stage = new Stage(group, run.settings, run.options, (label, bot) =>
    environment.step?.(label, bot.name),
  )
  Object.assign(run.context.task.meta, { warnings: group.remarks })
  const cleanUps: CleanUp[] = []
  try {
    environment.begin?.(group)
    await perform(
      run,
      group,
      stage,
      fixturesFor(run, stage, serverFixture(environment, group, run), cleanUps),
    )
    environment.conclude?.()
  } catch (error) {
    if (!isSkip(error)) environment.conclude?.({ error })
    throw error
  } finally {
    await stage.close()
    if (!run.recording) await runCleanUps(cleanUps, environment, run)
    await environment.close?.()
  }
}

const isSkip = (error: unknown): boolean => (error as { code?: unknown } | null)?.code === 'VITEST_PENDING'

async function perform(
  { body, options, settings, context }: Play,
  group: Group,
  stage: Stage,
  fixtures: Fixtures,
): Promise<void> {
  const timeoutMs = toMs(options.timeout ?? settings.timeouts?.scenario ?? '2m')
  const overtime = `The scenario did not end within ${formatMs(timeoutMs)}. Its "timeout" option allows more.`
  const timer = setTimeout(() => group.abort(new OnlookerError(overtime)), timeoutMs)
  context.signal.addEventListener('abort', () => group.abort(new OnlookerError('The run was stopped.')))
  const aborted = new Promise((resolve) => group.signal.addEventListener('abort', resolve))
  const assertionsBefore = assertionCount()
  try {
    // After an abort the body gets one turn, in which a waiting assertion can fail with what the bot saw.
    await Promise.race([body(fixtures), aborted.then(() => nextTurn())])
  } catch (error) {
    throw group.signal.aborted && !(error instanceof AssertionFailure)
      ? group.signal.reason
      : explainMistake(error)
  } finally {
    clearTimeout(timer)
  }
  await stage.finish()
  if (assertionCount() === assertionsBefore) {
    throw new OnlookerError('This scenario asserts nothing, so it could never fail. Add an expect(…).')
  }
}

function fixturesFor(run: Play, stage: Stage, server: Server, cleanUps: CleanUp[]): Fixtures {
  const join = async (...players: readonly Player[]): Promise<Bot[]> => {
    const bots: Bot[] = []
    for (const player of players) {
      const bot = await stage.join(player, server.address)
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
    skip: (reason) => run.context.skip(reason),
  }
}

function skipUnlessMeantFor(gameVersion: string, { options, context }: Play): void {
  if (options.versions && !holdsOn(options.versions, gameVersion))
    context.skip(`not meant for ${gameVersion}`)
}
