// Checks a live server again and again with Onlooker's matchers, and prints when it breaks and when it mends.
// It needs no test runner. With --once it checks once, and exits with 1 if a check failed.
//
//   node bots/monitor.js 127.0.0.1:25565 --sidebar Lobby --every 60

import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { connect, expect, JoinError, OnlookerError, UsageError } from 'onlooker'

const usage = 'Usage: node monitor.js ADDRESS [--name NAME] [--sidebar TEXT] [--every SECONDS] [--once]'

/**
 * Joins, checks and leaves, so that each round sees what a player who comes now would see.
 * @param {string} server @param {string} name @param {string | undefined} sidebar
 */
async function check(server, name, sidebar) {
  const bot = await connect({ server, name })
  try {
    await expect(bot.tab).toShow(name)
    if (sidebar !== undefined) await expect(bot.sidebar).toShow(sidebar, { within: '2s' })
    const unfilledPlaceholder = /%[a-z]\w+%/
    await Promise.all([
      expect([bot.tab, bot.header, bot.footer, bot.sidebar]).neverToShow(unfilledPlaceholder),
      expect(bot).neverToHaveProblems(),
    ])
  } finally {
    await bot.quit()
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      name: { type: 'string', default: 'Monitor' },
      sidebar: { type: 'string' },
      every: { type: 'string', default: '60' },
      once: { type: 'boolean' },
    },
  })
  const [server] = positionals
  if (!server || !(Number(values.every) > 0)) throw new Error(usage)

  let wasWell
  do {
    if (wasWell !== undefined) await sleep(Number(values.every) * 1000)
    const failure = await check(server, values.name, values.sidebar).catch((error) => {
      if (error instanceof OnlookerError && !(error instanceof UsageError)) return error
      throw error
    })
    if (wasWell !== !failure)
      console.log(new Date().toISOString(), failure ? `FAILED ${failure.message}` : 'OK')
    wasWell = !failure
    if (values.once && failure) process.exitCode = failure instanceof JoinError ? 3 : 1
  } while (!values.once)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 2
}
