import { once, setMaxListeners } from 'node:events'
import type { Bot } from '../../bot/bot.js'
import { runSession, type Session } from '../../checks/session.js'
import { settingsWith } from '../../config/overlay.js'
import { areas, listenerFor, patternsNamed } from '../../events/patterns.js'
import { toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { interruptible } from '../../support/interrupt.js'
import { printNotice } from '../../support/notice.js'
import { eventPrinter } from '../event-lines.js'
import type { ConfigFlags, FormatFlag } from '../options.js'
import { keepConnected, type WatchedPlayer } from './keep-connected.js'
import { LiveView } from './live-view.js'
import { scenarioSaver } from './save-scenario.js'

export interface WatchFlags extends ConfigFlags, FormatFlag {
  readonly name?: readonly string[]
  readonly for?: string
  readonly record?: string
  readonly send?: readonly string[]
  readonly type?: readonly string[]
}

interface Plan extends FormatFlag {
  readonly names: readonly string[]
  readonly forMs?: number
  readonly send: readonly string[]
  readonly patterns: readonly string[]
  readonly isLive: boolean
}

function planOf({ name: names = ['Onlooker'], send = [], type, format, for: duration }: WatchFlags): Plan {
  const twice = names.find((name, index) => names.findIndex((other) => sameName(name, other)) < index)
  if (twice)
    throw new UsageError(`--name ${twice} is given twice. The two bots would keep kicking each other.`)
  const isLive = format === 'text' && process.stdout.isTTY && process.env.TERM !== 'dumb'
  // The live view shows the display itself.
  const patterns = patternsNamed(type ?? (isLive ? areas.filter((area) => area !== 'display.*') : undefined))
  return { names, send, format, isLive, patterns, forMs: duration === undefined ? undefined : toMs(duration) }
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

async function stay({ join, group, target }: Session, plan: Plan): Promise<void> {
  const ending = new AbortController()
  const signal = AbortSignal.any([ending.signal, group.signal])
  setMaxListeners(0, signal)
  let firstAt: number | undefined
  group.onEntry((_bot, { at }) => (firstAt ??= at))
  const startedAt = (): number => firstAt ?? 0
  const players = plan.names.map((name): WatchedPlayer => ({ name }))
  const server = target.isPractice ? `practice server on ${target.address}` : target.address
  const quit = (): void => {
    view?.close()
    ending.abort()
  }
  const view = plan.isLive
    ? new LiveView({ players, server, startedAt, quit, save: scenarioSaver(group) })
    : undefined
  const listeners = listenerFor(plan.patterns, view?.hear ?? eventPrinter(plan, startedAt))

  const joinAs = (name: string): Promise<Bot> => join(name, { signal, listeners })
  const options = {
    join: joinAs,
    signal,
    onChange: () => view?.refresh(),
    onDrop: view?.refresh ?? printNotice,
  }
  const stays: Promise<void>[] = []
  let timer: NodeJS.Timeout | undefined
  try {
    for (const player of players) {
      if (view && !signal.aborted) printNotice(`Joining ${server} as ${player.name}…`)
      await new Promise<void>((joined, failed) => {
        const kept = keepConnected(player, options, joined)
        kept.then(joined, failed)
        stays.push(kept)
      })
    }
    if (signal.aborted) return
    view?.open()
    if (plan.forMs !== undefined) timer = setTimeout(quit, plan.forMs)
    const sending = async (): Promise<void> => {
      for (const text of plan.send) await players[0]?.bot?.send(text)
    }
    await Promise.race([once(signal, 'abort'), Promise.all([...stays, sending()])])
  } finally {
    clearTimeout(timer)
    quit()
    await Promise.allSettled(stays)
  }
}

export async function watch(address: string | undefined, flags: WatchFlags): Promise<void> {
  const plan = planOf(flags)
  const settings = settingsWith({ ...flags, server: address })
  await interruptible((signal) =>
    runSession(settings, (session) => stay(session, plan), { record: flags.record, signal }),
  )
}
