import type { Bot } from '../../bot/bot.js'
import { Replies } from '../../bot/nick/replies.js'
import type { Leak } from '../../nick/leaks/leak.js'
import { exitMs } from '../../nick/leaks/rule.js'
import { formatMs } from '../../support/duration.js'
import { quoted } from '../../support/quoted.js'
import { entityOf } from '../../surfaces/nametags.js'
import { type Disguise, type Inquiry, skippedIfRefused } from './inquiry.js'
import { filledIn } from './options.js'

/** The numbers in each place, which is a line with its digits left out. */
type Counts = ReadonlyMap<string, { readonly line: string; readonly numbers: readonly number[] }>

export class VanishDisguise implements Disguise {
  readonly #command: string
  #state: 'off' | 'unseen' | 'on' = 'off'
  #counts: Counts[] = []
  /** How much of the player the viewer had before the vanish. */
  #fullPresence = 0

  constructor(private readonly inquiry: Inquiry) {
    this.#command = filledIn(inquiry.plan.command ?? '/vanish', inquiry.plan)
  }

  async prepare(): Promise<void> {
    await this.inquiry.pause(this.inquiry.plan.settleMs)
    this.#counts.push(await countsSeen(this.inquiry))
  }

  async putOn(): Promise<string | undefined> {
    const { inquiry } = this
    const { player, viewer, search } = inquiry
    const command = this.#command
    this.#fullPresence = this.#presence
    if (this.#fullPresence === 0)
      return `${viewer.name} could not see ${player.name} even before "${command}". Unvanish ${player.name} first.`
    this.#state = 'unseen'
    const replies = new Replies(player)
    if (!(await this.#goesAfter(command, viewer.timeoutMs).finally(replies.stop)))
      return `${viewer.name} still sees ${player.name} ${formatMs(viewer.timeoutMs)} after "${command}".\n${String(replies)}`
    this.#state = 'on'

    // A plugin may pretend that the player left, so messages count only once that has settled.
    await inquiry.pause(inquiry.plan.settleMs)
    search.addPresent(viewer, Math.max(1, exitMs.followed - inquiry.plan.settleMs))
    await inquiry.waitFor(() => search.dueAt === undefined, Math.max(0, (search.dueAt ?? 0) - inquiry.now))
    search.passTime()
    this.inspect(viewer)
    this.#counts.push(await countsSeen(inquiry))
    return undefined
  }

  inspect(bot: Bot): void {
    for (const leak of remainsOf(this.inquiry.player, bot)) this.inquiry.leak(leak, bot)
  }

  async afterQuit(): Promise<void> {
    const [before, vanished] = this.#counts as [Counts, Counts]
    for (const leak of leaksInCounts(before, vanished, await countsSeen(this.inquiry)))
      this.inquiry.leak(leak)
  }

  async outlastedQuit(): Promise<boolean> {
    const { inquiry } = this
    inquiry.search.stop()
    const remains = [...remainsOf(inquiry.player, inquiry.viewer)]
    // A player in full sight is either no longer vanished, or vanished and shown. Only the first can vanish again.
    if (this.#presence >= this.#fullPresence) {
      if (await this.#goesAfter(this.#command, inquiry.lateMs)) return false
      if (inquiry.plan.undo === undefined) this.#state = 'off'
    }
    for (const leak of remains) inquiry.leak(leak)
    return true
  }

  async takeOff(): Promise<string | undefined> {
    if (this.#state === 'off') return undefined
    const { inquiry } = this
    const { plan, viewer } = inquiry
    if (!inquiry.player.connected) {
      await inquiry.bringPlayerBack()
      await inquiry.pause(plan.settleMs)
      // The vanish ended at the quit, and the same command would start it again.
      if (viewer.connected && this.#presence >= this.#fullPresence) return undefined
    }
    const command = plan.undo
      ? filledIn(plan.undo, plan)
      : this.#command.replace(/ (on|true|enable)$/, opposite)
    const isBack = (): boolean => this.#presence >= this.#fullPresence
    await inquiry.player.send(command)
    if (viewer.connected && this.#state === 'on' && !(await inquiry.waitFor(isBack, viewer.timeoutMs)))
      return `${plan.player} may still be vanished: ${viewer.name} did not see ${quoted(command)} undo it. Give the command with --undo.`
    return void (await inquiry.finish())
  }

  sift(leaks: readonly Leak[]): Leak[] {
    return leaks.filter((leak) => !isPartOfAnother(leak, leaks))
  }

  /** One for a listed tab entry, and one for an entity that can be seen. */
  get #presence(): number {
    const { viewer, player } = this.inquiry
    const entity = entityOf(viewer.view, player)
    const isListed = viewer.view.players.get(player.uuid)?.listed === true
    return Number(isListed) + Number(!!entity && !entity.data.invisible)
  }

  async #goesAfter(command: string, forMs: number): Promise<boolean> {
    const before = this.#presence
    await this.inquiry.player.send(command)
    return this.inquiry.waitFor(() => this.#presence < before, forMs)
  }
}

const opposite = (_: string, word: string): string => ` ${{ on: 'off', true: 'false' }[word] ?? 'disable'}`

function* remainsOf(player: Bot, { view }: Bot): Generator<Leak> {
  const entry = view.players.get(player.uuid)
  const entity = entityOf(view, player)
  if (entry)
    yield {
      surface: entry.listed ? 'tab' : 'profile',
      visible: entry.listed,
      evidence: `the ${entry.listed ? '' : 'unlisted '}tab entry is still there`,
    }
  if (entity)
    yield {
      surface: 'entity',
      visible: !entity.data.invisible,
      evidence: `the entity is still there${entity.data.invisible ? ', invisible' : ''}`,
    }
  if (view.waypoints.has(player.uuid))
    yield { surface: 'waypoint', visible: true, evidence: 'the locator bar still has the waypoint' }
}

/** An entry that remains brings its profile, skin and UUID with it, and an entity its nametag. */
function isPartOfAnother({ surface }: Leak, leaks: readonly Leak[]): boolean {
  const wholes: Partial<Record<Leak['surface'], readonly Leak['surface'][]>> = {
    nametag: ['entity'],
    profile: ['tab', 'entity'],
    skin: ['tab', 'profile', 'entity'],
    uuid: ['tab', 'profile', 'entity', 'waypoint'],
  }
  return leaks.some((other) => wholes[surface]?.includes(other.surface))
}

async function countsSeen(inquiry: Inquiry): Promise<Counts> {
  const { viewer } = inquiry
  const online = await inquiry.ping().then(
    ({ players }) => players?.online,
    (error) => void skippedIfRefused(error),
  )
  const places = {
    'the server list': online === undefined ? [] : [`${online} online`],
    'the reply to /list': await inquiry.ask(viewer, '/list'),
    'the sidebar': viewer.sidebar.lines(),
    'the tab list': [viewer.header, viewer.tab, viewer.footer].flatMap((surface) => surface.lines()),
    'a boss bar': viewer.bossBars.lines(),
  }
  return new Map(
    Object.entries(places).flatMap(([place, lines]) =>
      lines.map(
        (line) =>
          [
            `${place} ${line.replace(/\d+/g, '#')}`,
            { line: `${place} has ${quoted(line)}`, numbers: line.match(/\d+/g)?.map(Number) ?? [] },
          ] as const,
      ),
    ),
  )
}

/** A count is a number that was one lower before the player came, and is so again once they have gone. */
function* leaksInCounts(before: Counts, vanished: Counts, after: Counts): Generator<Leak> {
  for (const [key, { line, numbers }] of vanished) {
    const isLowerIn = (counts: Counts, index: number): boolean =>
      counts.get(key)?.numbers[index] === Number(numbers[index]) - 1
    if (numbers.some((_, index) => isLowerIn(before, index) && isLowerIn(after, index))) {
      yield { surface: 'count', visible: true, evidence: `${line}, one more than without the player` }
    }
  }
}
