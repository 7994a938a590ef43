import type { Bot } from '../../bot/bot.js'
import { Replies } from '../../bot/nick/replies.js'
import type { Leak } from '../../nick/leaks/leak.js'
import { formatMs } from '../../support/duration.js'
import { quoted } from '../../support/quoted.js'
import { entityOf } from '../../surfaces/nametags.js'
import type { Findings, Inquiry } from './inquiry.js'

/** The numbers in each place, which is a line with its digits left out. */
type Counts = ReadonlyMap<string, { readonly line: string; readonly numbers: readonly number[] }>

export async function auditVanish(inquiry: Inquiry): Promise<Findings> {
  await inquiry.joinViewer()
  const before = await countsSeen(inquiry)
  await inquiry.joinPlayer()
  const failure = await vanish(inquiry)
  if (failure) return inquiry.findings(failure)

  const { player, viewer } = inquiry
  // A plugin may pretend that the player left, so messages count only once that has settled.
  await inquiry.settle()
  inquiry.watch().includeState()
  inquiry.leaks.add(remainsOf(player, viewer))
  const vanished = await countsSeen(inquiry)
  await inquiry.askForCompletions()
  await inquiry.searchServerList()
  await inquiry.sendLateViewer((late) =>
    inquiry.leaks.add(remainsOf(player, late), `${late.name}, who joined later`),
  )
  await inquiry.runFurtherCommands()
  await inquiry.compareWhispers()
  await inquiry.quitPlayer()
  inquiry.leaks.add(leaksInCounts(before, vanished, await countsSeen(inquiry)))

  const findings = inquiry.findings()
  return { ...findings, leaks: findings.leaks.filter((leak) => !isPartOfAnother(leak, findings.leaks)) }
}

/** Gives the reason if the viewer sees nothing go. */
async function vanish({ player, viewer, flags }: Inquiry): Promise<string | undefined> {
  const command = flags.command?.replaceAll('{player}', player.name) ?? '/vanish'
  const presence = (): number => {
    const entity = entityOf(viewer.view, player)
    return (
      Number(viewer.view.players.get(player.uuid)?.listed === true) +
      Number(!!entity && !entity.data.invisible)
    )
  }
  const before = presence()
  if (before === 0)
    return `${viewer.name} could not see ${player.name} even before "${command}". Unvanish ${player.name} first.`
  const replies = new Replies(player)
  await player.send(command)
  const deadline = viewer.group.clock.now() + viewer.timeoutMs
  const went = await viewer.group.wait({ bots: [viewer], until: () => presence() < before, deadline })
  replies.stop()
  return went
    ? undefined
    : `${viewer.name} still sees ${player.name} ${formatMs(viewer.timeoutMs)} after "${command}".\n${String(replies)}`
}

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
  const online = (await inquiry.ping())?.players?.online
  const places = {
    'the server list': online === undefined ? [] : [`${online} online`],
    'the reply to /list': await inquiry.repliesTo(viewer, '/list'),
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
