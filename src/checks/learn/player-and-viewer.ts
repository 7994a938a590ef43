import type { Bot } from '../../bot/bot.js'
import { askCompletions } from '../../bot/nick/completions.js'
import type { BotListener } from '../../events/catalogue.js'
import type { NickWay } from '../../events/dialects/nick-traits.js'
import { progressOf } from '../../observe/progress.js'
import { JoinError } from '../../support/errors.js'
import { linesOn } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { showsName, wordFinder } from '../../text/words.js'
import { draw } from '../../view/index.js'
import type { Session } from '../session.js'
import { type Participants, type Place, places, type Showing } from './facts.js'
import { type Exchange, ReplyLog } from './reply-log.js'

/** What the viewer could read at one time. `chat` is the line of something that the player said. */
export type Look = Readonly<Record<Place, readonly Text[]>>

/** How long the server gets to show a change that may never come. */
const patienceMs = 1500
const mostLines = 200
/** They differ, since chat filters drop a repeated message. */
const greetings = ['good day', 'nice weather', 'how are things', 'fine by me', 'see you around', 'well met']

export const placesOf = (look: Look, name: string): Place[] =>
  places.filter((place) => look[place].some((text) => showsName(text, name)))

export function showing(look: Look, name: string, other: string): Showing {
  const on = placesOf(look, name)
  return { on, aloneOn: on.filter((place) => !placesOf(look, other).includes(place)) }
}

/** The symbols that stand right before the nick, and did not before the real name. */
export function markIn(before: Look, after: Look, { player, nick }: Participants): string {
  const lead = (texts: readonly Text[], name: string): string | undefined =>
    texts.flatMap((text) => {
      const span = wordFinder(name)(text)
      return span ? (/[\p{P}\p{S}]{0,8}$/u.exec(text.plain.slice(0, span.start))?.[0] ?? []) : []
    })[0]
  const marks = places.flatMap((place) => {
    const [old = '', now] = [lead(before[place], player), lead(after[place], nick)]
    return now?.startsWith(old) ? now.slice(old.length) : []
  })
  return marks[0] ?? ''
}

/** A player who sends commands, and a viewer who looks at what they did. */
export class PlayerAndViewer {
  readonly replyLog: ReplyLog
  player!: Bot
  viewer!: Bot
  #open: Exchange | undefined
  #viewerLines: Text[] = []
  #greeted = 0
  #tree: readonly string[] | undefined

  constructor(
    private readonly session: Session,
    readonly participants: Participants,
  ) {
    this.replyLog = new ReplyLog(participants.player)
  }

  /** Joins the bot, after a quit if it is there. */
  async join(role: 'player' | 'viewer'): Promise<void> {
    if (this[role] as Bot | undefined) {
      await this[role].quit()
      await progressOf(this.session.group).allFinished()
    }
    const listeners: BotListener = { 'connection.commands': ({ commands }) => void (this.#tree = commands) }
    const bot = await this.session.join(this.participants[role], role === 'player' ? { listeners } : {})
    this[role] = bot
    bot.observer.onPacket((_, steps) => {
      for (const { line } of steps)
        if (line) this.#hear(role, line.text, line.message?.means === 'chat.message')
    })
    await progressOf(this.session.group).allFinished()
  }

  #hear(role: 'player' | 'viewer', text: Text, isSpeech: boolean): void {
    const { unasked } = this.replyLog
    if (role === 'viewer' && this.#viewerLines.length < mostLines) this.#viewerLines.push(text)
    if (role === 'player' && this.#open) {
      if (!isSpeech && this.#open.lines.length < mostLines) this.#open.lines.push(text.plain.trim())
    } else if (unasked.size < 50 * mostLines) unasked.add(text.plain.trim())
  }

  /** The names of the player's commands: from the command tree, or before 1.13 from completions. */
  async commands(): Promise<string[]> {
    const offered = this.#tree ?? (await askCompletions(this.player, '/', 2 * patienceMs)) ?? []
    return offered.map((name) => name.replace(/^\//, ''))
  }

  /** Waits until the tab list and the nametag both show the name, or have had their time. */
  awaitName(name: string, on: readonly Place[], forMs = patienceMs): Promise<void> {
    const standing = on.filter((place) => place !== 'chat')
    const isShown = (): boolean => standing.every((place) => placesOf(this.#look([]), name).includes(place))
    return this.#wait(isShown, forMs)
  }

  /** Sends a command, and keeps what the player is told until there is a reply and `effect` has had its wait. */
  async send(command: string, nick: string, effect?: () => Promise<void>): Promise<Exchange> {
    const exchange: Exchange = { nick, lines: [] }
    const { unasked, exchanges } = this.replyLog
    await this.player.send(command)
    exchanges.push((this.#open = exchange))
    try {
      await Promise.all([this.#wait(() => exchange.lines.some((line) => !unasked.has(line))), effect?.()])
    } finally {
      this.#open = undefined
    }
    return exchange
  }

  /** The player speaks, since some nicks show in chat alone. */
  async look(): Promise<Look> {
    const words = greetings[this.#greeted++ % greetings.length] as string
    this.#viewerLines = []
    const spoken = (): Text[] => this.#viewerLines.filter((text) => showsName(text, words))
    await this.player.send(words)
    await this.#wait(() => spoken().length > 0)
    return this.#look(spoken())
  }

  /** Lets the server talk unasked. */
  listen(forMs = patienceMs): Promise<void> {
    return this.#wait(() => false, forMs)
  }

  /** How the nick that is now worn reaches the viewer. */
  ways(look: Look): NickWay[] {
    const { view } = this.viewer
    const { nick } = this.participants
    const entries = [...view.players.values()]
    const found = {
      profile: entries.some(({ profile }) => showsName(profile.name, nick)),
      'list-name': entries.some(({ listName }) => listName && showsName(draw(view, listName), nick)),
      chat: placesOf(look, nick).includes('chat'),
    }
    return (Object.keys(found) as NickWay[]).filter((way) => found[way])
  }

  #look(chat: readonly Text[]): Look {
    const on = (name: 'tab' | 'nametags'): Text[] =>
      linesOn({ name }, this.viewer.view, this.session.group.clock.now()).map(({ text }) => text)
    return { tab: on('tab'), nametag: on('nametags'), chat }
  }

  async #wait(isOver: () => boolean, forMs = patienceMs): Promise<void> {
    const bots = [this.player, this.viewer]
    const dropped = (): Bot | undefined => bots.find(({ connected }) => !connected)
    const progress = progressOf(this.session.group)
    if (await progress.watch({ bots, until: () => !!dropped() || isOver(), forMs })) progress.noteHappening()
    await progress.allFinished()
    const gone = dropped()
    if (gone) throw new JoinError(`${gone.name} was dropped: ${gone.ending?.reason}`)
  }
}
