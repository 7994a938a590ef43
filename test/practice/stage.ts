import { onTestFinished, vi } from 'vitest'
import type { Bot } from '../../src/bot/bot.js'
import { connect } from '../../src/bot/connect.js'
import { type PracticeOptions, startPracticeServer } from '../../src/practice/server.js'

/** A practice server for one test. It and its bots go when the test ends. */
export async function stage(options: PracticeOptions = {}) {
  const server = await startPracticeServer(options)
  onTestFinished(() => server.close())
  const joinOne = async (name: string, gameVersion = options.gameVersion ?? '1.21.11') => {
    const bot = await connect({ server: server.address, name, gameVersion, chatPacing: false })
    onTestFinished(() => bot.quit())
    return bot
  }
  const join = async <const Names extends string[]>(...names: Names) => {
    const bots: Bot[] = []
    for (const name of names) bots.push(await joinOne(name))
    return bots as { [Index in keyof Names]: Bot }
  }
  return { server, join, joinOne }
}

/** Waits until the assertions in `check` hold. */
export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 5 })

export const rowsOf = (bot: Bot) => bot.snapshot().tab.rows.map(({ text }) => text.plain)
export const tagsOf = (bot: Bot) =>
  bot.snapshot().nametags.map(({ lines }) => lines.map(({ plain }) => plain))
export const chatOf = (bot: Bot) => bot.snapshot().chat.map(({ plain }) => plain)
