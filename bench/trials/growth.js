import { cpuMs, liveBytes, settled } from '../meters.js'

/** What it costs to take in so many players or teams, one packet each, with a wait pending on the tab list. */
export default async function growth(join, { what, count }) {
  const warmUp = await join('WarmUp', { asserts: true })
  void warmUp.waitForRow('Never').catch(() => {})
  await warmUp.run('/churn 0 3000')
  await warmUp.bot.quit()

  const bot = await join('Viewer', { asserts: true })
  await settled(bot)
  await bot.run('/board 0 1')
  void bot.waitForRow('Never')
  const startBytes = await liveBytes()
  const start = cpuMs()
  await bot.run(`/${what} 80 ${80 + count}`)
  bot.bot.snapshot()
  return { ms: cpuMs() - start, bytes: (await liveBytes()) - startBytes }
}
