import { showsName, wordFinder } from '../../text/words.js'

/** Why a command was sent. */
export type Purpose = 'nick' | 'unnick' | 'idle-unnick' | 'real-name'

/** One command, and the lines that its sender got before the server had finished with it. */
export interface Exchange {
  /** Set once the command is known to have served it. */
  purpose?: Purpose
  readonly nick: string
  readonly lines: string[]
}

/** A line as it was drawn, and cut into fixed text and the placeholders at the odd places. */
export interface Reply {
  readonly sample: string
  readonly pieces: readonly string[]
}

// A noncharacter, which no message holds.
const cut = '\ufdd0'
const longestReply = 300
const withoutNumbers = (shape: string): string => shape.replace(/\d+(?:[.,:]\d+)*/g, `${cut}number${cut}`)

function withSlot(line: string, name: string, slot: string): string {
  const span = wordFinder(name)(line)
  return span
    ? line.slice(0, span.start) + cut + slot + cut + withSlot(line.slice(span.end), name, slot)
    : line
}

/** What the bots were told, from which replies are told apart from chatter. */
export class ReplyLog {
  readonly exchanges: Exchange[] = []
  /** What the player got between commands, and all that the viewer got. */
  readonly unasked = new Set<string>()

  constructor(private readonly player: string) {}

  /** A reply comes every time that its command is sent, at least twice, and never unasked or for another purpose. */
  repliesTo(purpose: Purpose, mark = ''): Reply[] {
    const shapeOf = (line: string, nick: string): string =>
      withSlot(withSlot(withSlot(line, nick && mark + nick, 'nick'), nick, 'nick'), this.player, 'realName')
    const heardIn = ({ lines, nick }: Exchange): { sample: string; shape: string }[] =>
      lines
        .filter((line) => line.length <= longestReply && !line.includes(cut))
        .map((sample) => ({ sample, shape: shapeOf(sample, nick) }))
    const [first, ...later] = this.exchanges.filter((each) => each.purpose === purpose).map(heardIn)
    if (!first || later.length === 0) return []
    // Many plugins confirm an unnick whether or not there was a nick.
    const isRival = (other: Exchange): boolean =>
      ![undefined, purpose, purpose === 'unnick' && 'idle-unnick'].includes(other.purpose)
    const rivals = this.exchanges.filter(isRival).flatMap(heardIn)
    const nicks = this.exchanges.map(({ nick }) => nick)
    const unasked = [...this.unasked].map((line) =>
      shapeOf(line, nicks.find((nick) => showsName(line, nick)) ?? ''),
    )
    // Chatter may call the player by either name.
    const gist = (shape: string): string =>
      withoutNumbers(shape).replaceAll(`${cut}realName${cut}`, `${cut}nick${cut}`)
    const chatter = new Set([...unasked, ...rivals.map(({ shape }) => shape)].map(gist))
    return first.flatMap(({ sample, shape }) => {
      const general = withoutNumbers(shape)
      const repeats = later.map((heard) => heard.find((line) => withoutNumbers(line.shape) === general))
      if (chatter.has(gist(shape)) || repeats.includes(undefined)) return []
      return { sample, pieces: (repeats.every((line) => line?.shape === shape) ? shape : general).split(cut) }
    })
  }
}
