import { bots, display, verdict } from './beside-stock.js'
import { lobby, report, watching } from './lobby.js'
import { minimessage } from './minimessage.js'
import { crowd, growth, history, recording } from './scale.js'
import { startup } from './startup.js'

/** Each takes `{ quick, rounds }` and gives rows of the table. `quick` shrinks it, for tuning. */
export const measures = {
  bots,
  crowd,
  display,
  verdict,
  growth,
  recording,
  history,
  watching,
  lobby,
  report,
  minimessage,
  startup,
}
