import { quoted } from '../../../support/quoted.js'
import type { Inquiry } from '../inquiry.js'
import type { ProbeResult } from '../probe.js'
import { shapeOf } from '../replies.js'

const rounds = 3

export interface Comparison {
  /** Starts the evidence, as "a whisper to". */
  readonly what: string
  readonly commandFor: (name: string) => string
  /** A second sending undoes the first. */
  readonly isToggle?: boolean
  /** The server may rightly know an absent player who has been on, so such a one is the fair comparison. */
  readonly knowsPastPlayers?: boolean
}

/** Replies that differ between the real name and an absent one show that the name is online. */
export async function compareWithAbsent(inquiry: Inquiry, comparison: Comparison): Promise<ProbeResult> {
  const { what, commandFor, isToggle, knowsPastPlayers } = comparison
  const { viewer, search, replies } = inquiry
  const real = search.secret.name
  if (knowsPastPlayers && !inquiry.hadLateViewer)
    return { skipped: 'it is compared with the late viewer, who was not on' }
  const absent = knowsPastPlayers ? inquiry.plan.lateViewer : 'Qzxjvkwqzxjvkwqz'.slice(0, real.length)
  const tries = new Map<string, string[][]>([
    [real, []],
    [absent, []],
  ])
  const triesOf = (name: string): string[][] => tries.get(name) ?? []
  const timesSeen = (line: string, name: string, askedAbout: string): number =>
    triesOf(name).filter((lines) => lines.some((other) => shapeOf(other, name) === shapeOf(line, askedAbout)))
      .length
  /** The lines that this name got every time, and the other never. */
  const onlyFor = (name: string, other: string): string[] =>
    (triesOf(name)[0] ?? []).filter(
      (line) =>
        !replies.isChatter(line) &&
        timesSeen(line, name, name) === triesOf(name).length &&
        timesSeen(line, other, name) === 0,
    )
  const differ = (): boolean => onlyFor(real, absent).length + onlyFor(absent, real).length > 0

  let isAnswered = false
  const startedAt = inquiry.now
  for (let round = 0; round === 0 || (round < rounds && differ()); round++) {
    const refusals: (string | undefined)[] = []
    for (const name of [real, absent]) {
      const { seen, answers, refusal } = await inquiry.exchange(viewer, commandFor(name))
      refusals.push(refusal)
      isAnswered ||= answers.length > 0
      triesOf(name).push([
        ...seen,
        ...(isToggle && refusal === undefined ? await inquiry.ask(viewer, commandFor(name)) : []),
      ])
    }
    const [forReal, forAbsent] = refusals
    if (forReal !== undefined && forAbsent !== undefined)
      return { skipped: `the server said ${quoted(forReal)}` }
  }
  // An announcement that comes round in step with the rounds shows itself when nothing is asked.
  if (differ()) await inquiry.listenForChatter((1.5 * (inquiry.now - startedAt)) / rounds)
  if (differ()) {
    const replyTo = (name: string): string => {
      const lines = (triesOf(name)[0] ?? []).filter(
        (line) => timesSeen(line, name, name) === rounds && !replies.isChatter(line),
      )
      return lines.length === 0 ? 'no reply' : [...new Set(lines)].map((line) => quoted(line)).join(' and ')
    }
    const evidence = `${what} ${real} gets ${replyTo(real)}, but for an absent player it gets ${replyTo(absent)}`
    inquiry.leak({ surface: 'chat', visible: true, evidence })
  }
  // The search takes every line of this time for an echo. One that came only once was something else.
  for (const line of [...tries.values()].flat(2)) {
    const isEcho = timesSeen(line, absent, real) > 0 || timesSeen(line, real, real) > 1
    if (search.secret.isIn(line) && !isEcho)
      inquiry.leak({
        surface: 'chat',
        visible: true,
        evidence: `the chat line ${search.secret.excerpt(line)}`,
      })
  }
  return isAnswered || differ() || { skipped: 'neither name got a reply' }
}
