// Preloaded into `onlooker run`: writes every event of every bot to EVENT_LOG, with its scenario's name.
import { appendFileSync } from 'node:fs'
import { Bus } from '../../../dist/events/bus.js'
import { ScenarioSupervisor } from '../../../dist/scenario/supervisor.js'

const { publish } = Bus.prototype
const { close } = ScenarioSupervisor.prototype
const currentScenario = () => globalThis.__vitest_worker__?.current?.name
let judged

Bus.prototype.publish = function (event, ...rest) {
  const scenario = currentScenario()
  if (scenario !== judged) appendFileSync(process.env.EVENT_LOG, `${JSON.stringify({ scenario, event })}\n`)
  return publish.call(this, event, ...rest)
}

// A replay ends at the verdict, before the bots leave.
ScenarioSupervisor.prototype.close = function () {
  judged = currentScenario()
  return close.call(this)
}
