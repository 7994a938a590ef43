import { cpuMs, liveBytes, settled } from '../meters.js'

/** What it costs to take in so many players or teams, one packet each, with a wait pending on the tab list. */
export default async function growth(join, { what, count }) {
  // Still held at the end, so that none of their memory is freed during the measurement.
  const viewers = []

  async function measure(load) {
    const viewer = await join(`Viewer${viewers.length}`, { asserts: true })
    viewers.push(viewer)
    await settled(viewer)
    await viewer.run('/board 0 1')
    void viewer.waitForRow('Never').catch(() => {})
    const startBytes = await liveBytes()
    const start = cpuMs()
    await viewer.run(`/${what} 80 ${80 + load}`)
    viewer.bot.snapshot()
    const figures = { ms: cpuMs() - start, bytes: (await liveBytes()) - startBytes }
    await viewer.run('/unteam')
    await viewer.bot.quit()
    return figures
  }

  // Compiling the code would pad the smaller load, and flatter the ratio.
  await measure(5000)
  return measure(count)
}
