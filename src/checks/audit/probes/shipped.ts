import type { Bot } from '../../../bot/bot.js'
import { commandIn } from '../../../nick/commands.js'
import { leaksInStatus } from '../../../nick/leaks/search.js'
import { quoted } from '../../../support/quoted.js'
import { type Inquiry, skippedIfRefused } from '../inquiry.js'
import { definerFor, type ProbeResult, type Probes } from '../probe.js'
import type { Exchange } from '../replies.js'
import { askForCompletions } from './completions.js'
import { compareWithAbsent } from './real-name.js'

/** The user's own steps run between the first list and the second. */
export const openingProbes: Probes<Inquiry> = new Map()
export const closingProbes: Probes<Inquiry> = new Map()
const [defineProbe, defineClosingProbe] = [definerFor(openingProbes), definerFor(closingProbes)]

const said = (words: string): ProbeResult => ({ skipped: `the server said ${quoted(words)}` })

/** Sends a line whose evidence is a chat line for the viewer. */
async function sendForReply(inquiry: Inquiry, sender: Bot, line: string): Promise<ProbeResult> {
  const { answers, refusal } = await inquiry.exchange(sender, line, ({ answers }) => answers.length > 0)
  if (refusal !== undefined) return said(refusal)
  return answers.length > 0 || { skipped: `no chat reached ${inquiry.viewer.name}` }
}

/** Sends one of the user's lines, whose evidence is anything that a bot is then sent. */
export async function sendUsersLine(inquiry: Inquiry, sender: Bot, line: string): Promise<ProbeResult> {
  const bots = [inquiry.player, inquiry.viewer]
  const before = bots.map(({ view }) => view)
  const hasChanged = (): boolean => bots.some(({ view }, index) => view !== before[index])
  const { refusal } = await inquiry.exchange(sender, line, hasChanged)
  await inquiry.pause(inquiry.plan.settleMs)
  if (refusal !== undefined) return said(refusal)
  return hasChanged() || { skipped: 'no bot was sent anything after it' }
}

defineProbe('chat', {
  for: 'nick',
  required: true,
  async run(inquiry) {
    const { player, viewer } = inquiry
    const isHeard = ({ seen }: Exchange): boolean => seen.some((line) => /good day/i.test(line))
    const exchange = await inquiry.exchange(player, 'good day', isHeard, viewer.timeoutMs)
    const [told] = exchange.told
    const cause = told === undefined ? '' : `, and ${player.name} was told ${quoted(told)}`
    return isHeard(exchange) || { skipped: `no chat reached ${viewer.name}${cause}` }
  },
})

defineProbe('whisper', {
  for: 'nick',
  run: (inquiry) => sendForReply(inquiry, inquiry.player, inquiry.whisperTo(inquiry.viewer.name)),
})

defineProbe('whisper to the nick', {
  for: 'nick',
  run: (inquiry) => sendForReply(inquiry, inquiry.viewer, inquiry.whisperTo(inquiry.nick ?? '')),
})

defineProbe('/list', { run: (inquiry) => sendForReply(inquiry, inquiry.viewer, '/list') })

defineProbe('completions', { run: askForCompletions })

defineProbe('server list', {
  run: (inquiry) =>
    inquiry.ping().then((entry) => {
      for (const leak of leaksInStatus(inquiry.search.secret, entry)) inquiry.leak(leak)
      return true as const
    }, skippedIfRefused),
})

defineProbe('late viewer', {
  required: true,
  async run(inquiry) {
    const late = await inquiry.joinLateViewer().catch(skippedIfRefused)
    if ('skipped' in late) return late
    await inquiry.pause(inquiry.plan.settleMs)
    if (late.ending) return { skipped: `${late.name} was dropped: ${late.ending.reason}` }
    inquiry.disguise.inspect?.(late)
    await late.quit()
    await inquiry.finish()
    return (inquiry.hadLateViewer = true)
  },
})

defineClosingProbe('/realname', {
  for: 'nick',
  async run(inquiry) {
    const { viewer, nick = '', search } = inquiry
    const command = commandIn(viewer.observer.dialects, 'realName', { name: nick }) ?? `/realname ${nick}`
    const result = await sendForReply(inquiry, viewer, command)
    if (search.told.leaks.length > 0)
      inquiry.note(
        `${quoted(command)} tells ${viewer.name} the real name. Deny it to those who should not know.`,
      )
    return result
  },
})

for (const verb of ['/ignore', '/seen']) {
  const isToggle = verb === '/ignore'
  const commandFor = (name: string): string => `${verb} ${name}`
  defineClosingProbe(verb, {
    async run(inquiry) {
      const { viewer, nick } = inquiry
      if (nick !== undefined) {
        const byNick = await sendForReply(inquiry, viewer, commandFor(nick))
        if (byNick !== true) return byNick
        if (isToggle) await inquiry.ask(viewer, commandFor(nick))
      }
      return compareWithAbsent(inquiry, { what: verb, commandFor, isToggle, knowsPastPlayers: true })
    },
  })
}

defineClosingProbe('whisper to the real name', {
  run: (inquiry) =>
    compareWithAbsent(inquiry, { what: 'a whisper to', commandFor: (name) => inquiry.whisperTo(name) }),
})

defineClosingProbe('quit', {
  async run(inquiry) {
    const { player, search } = inquiry
    for (const surface of search.standing) inquiry.lasting.add(surface)
    await player.quit()
    await inquiry.pause(inquiry.lateMs)
    await inquiry.disguise.afterQuit?.()
    return true
  },
})

defineClosingProbe('rejoin', {
  required: true,
  async run(inquiry) {
    const { search, plan } = inquiry
    await inquiry.player.quit()
    const rejoinedAt = inquiry.now
    const refused = await inquiry.joinPlayer().catch(skippedIfRefused)
    if (refused) return refused
    await inquiry.pause(inquiry.lateMs)
    const { standing } = search
    if (await inquiry.disguise.outlastedQuit()) {
      for (const surface of standing) inquiry.lasting.add(surface)
      return true
    }
    search.stop(rejoinedAt)
    inquiry.note(
      `The ${plan.vanish ? 'vanish' : 'nick'} ends at a quit: ${plan.player} came back as ${plan.player}.`,
    )
    return true
  },
})
