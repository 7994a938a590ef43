import { askCompletions } from '../../../bot/nick/completions.js'
import { leaksInOffers } from '../../../nick/leaks/search.js'
import { releaseOf } from '../../../protocol/release.js'
import type { Inquiry } from '../inquiry.js'
import type { ProbeResult } from '../probe.js'

const usualCommands = ['', '/msg ', '/tell ', '/realname ', '/nickother ', '/ignore ', '/seen ']
/** Paper kicks a player at 500 requests in a burst. */
const mostRequests = 300
/** Before 1.13 requests take turns, and one that gets no answer holds up the rest. */
const turnMs = 2000
const mostWords = 8

export async function askForCompletions(inquiry: Inquiry): Promise<ProbeResult> {
  const { viewer, search } = inquiry
  const isNumbered = releaseOf(viewer.gameVersion).rules.suggestionRanges
  const answers = new Map<string, readonly string[]>()
  const asked = new Set<string>()
  const ask = async (texts: readonly string[]): Promise<void> => {
    const fresh = [...new Set(texts)].filter((text) => !asked.has(text))
    const chosen = fresh.slice(0, Math.max(0, mostRequests - asked.size))
    if (chosen.length < fresh.length)
      inquiry.note(
        `${fresh.length - chosen.length} completions were not asked for, since a server kicks for too many.`,
      )
    if (chosen.length === 0) return
    const requests = chosen.map(async (text) => {
      asked.add(text)
      const offers = await askCompletions(viewer, text, isNumbered ? 60_000 : turnMs)
      if (offers) answers.set(text, offers)
    })
    const all = Promise.allSettled(requests)
    if (!isNumbered) await all
    // Servers stay silent when they have nothing to offer. A round trip behind the last request shows that they have.
    else await inquiry.waitFor(() => chosen.every((text) => answers.has(text)), 30 * chosen.length + 300)
  }

  const initial = search.secret.name.slice(0, 1)
  // Older servers complete nothing until a letter is typed.
  const usual = usualCommands.flatMap((command) => [command, command + initial]).filter(Boolean)
  const { commands } = inquiry
  const inTree = commands
    .filter((name) => !commands.includes(/:(.+)/.exec(name)?.[1] ?? ''))
    .map((name) => `/${name} `)
  await ask([...usual, ...inTree])
  // A few words that name nobody are subcommands, as in "/party invite", and a player may follow them.
  const isWord = (offer: string): boolean =>
    /^[a-z]+$/.test(offer) && viewer.nicks.people.named(offer).length === 0
  await ask(
    inTree.flatMap((typed) => {
      const words = answers.get(typed)?.filter(isWord) ?? []
      return words.length > mostWords ? [] : words.map((word) => `${typed}${word} `)
    }),
  )
  await inquiry.finish(inquiry.now - 200)

  for (const typed of asked) {
    for (const { evidence } of leaksInOffers(search.secret, answers.get(typed) ?? []))
      inquiry.typedFor.set(evidence, [...(inquiry.typedFor.get(evidence) ?? []), typed])
  }
  return answers.size > 0 || { skipped: 'the server answered none' }
}
