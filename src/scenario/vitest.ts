// Importing this module adds Onlooker's matchers to Vitest's own `expect`.
import { assert, subjectsIn } from '../assert/assert.js'
import { forEveryMatcher } from '../assert/extend.js'
import type { BotMatchers, SurfaceMatchers } from '../assert/matchers/index.js'
import { UsageError } from '../support/errors.js'
import { vitest } from './running-vitest.js'

// Vitest 4 and 5 both take their methods from Chai's global type. Their own `Matchers` differ, and this file could
// reach only that of the copy which Onlooker installs.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- it is Chai's
  namespace Chai {
    interface Assertion extends SurfaceMatchers, BotMatchers {}
  }
}

const { chai } = vitest()

// Added to Chai directly: `expect.extend` would await the result itself, and so hide a missing `await`.
forEveryMatcher((matcher) => {
  chai.Assertion.addMethod(matcher, function (this: object, ...args: unknown[]) {
    const subjects = subjectsIn(chai.util.flag(this, 'object'))
    if (!subjects) throw new UsageError(`${matcher} needs a bot, or one of its surfaces such as bot.tab.`)
    const negated = chai.util.flag(this, 'negate') === true
    return assert({ subjects, matcher, args, negated, callSite: new Error() })
  })
})
