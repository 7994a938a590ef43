import type { TitleChange } from '../../protocol/updates.js'
import { tickMs } from '../../support/duration.js'
import { text, type Component } from '../../text/component.js'
import { edited } from '../edit.js'
import { memoised } from '../memo.js'
import { patched } from '../same.js'
import type { ShownText, TitleState, TitleTimes, View } from '../state.js'
import { drawFor, unstyled } from '../text/draw.js'

export interface Titles {
  readonly title: ShownText | null
  readonly subtitle: ShownText | null
  readonly actionBar: ShownText | null
}

export const actionBarMs = 60 * tickMs

export const noTitles: TitleState = {
  title: null,
  subtitle: null,
  times: { fadeInTicks: 10, stayTicks: 70, fadeOutTicks: 20 },
  endsAt: null,
}

const durationMs = (times: TitleTimes): number =>
  (times.fadeInTicks + times.stayTicks + times.fadeOutTicks) * tickMs

function shown(view: View, source: Component, at: number, drawn = source): ShownText {
  return { id: view.lastId + 1, at, text: drawFor(view.client, drawn), source }
}

function retimed({ times, endsAt }: TitleState, sent: TitleTimes, at: number): Partial<TitleState> {
  const ticks = (part: keyof TitleTimes): number => (sent[part] < 0 ? times[part] : sent[part])
  const next = {
    fadeInTicks: ticks('fadeInTicks'),
    stayTicks: ticks('stayTicks'),
    fadeOutTicks: ticks('fadeOutTicks'),
  }
  return { times: next, endsAt: endsAt === null ? null : at + durationMs(next) }
}

function withTitles(view: View, change: Partial<TitleState>): View {
  const titles = patched(view.titles, change)
  return titles === view.titles ? view : edited(view, { titles })
}

const cleared = { title: null, subtitle: null, endsAt: null }

export function changeTitle(view: View, change: TitleChange, at: number): View {
  switch (change.action) {
    case 'title': {
      const title = shown(view, change.text, at)
      const endsAt = at + durationMs(view.titles.times)
      return expireTitles(edited(withTitles(view, { title, endsAt }), { lastId: title.id }), at)
    }
    case 'subtitle': {
      const subtitle = shown(view, change.text, at)
      return edited(withTitles(view, { subtitle }), { lastId: subtitle.id })
    }
    case 'times':
      return expireTitles(withTitles(view, retimed(view.titles, change, at)), at)
    case 'clear':
      return withTitles(view, cleared)
    case 'reset':
      return withTitles(view, noTitles)
  }
}

export function setActionBar(view: View, source: Component, via: 'chat' | 'title', at: number): View {
  const losesStyle = via === 'chat' && view.client.rules.chatActionBarLosesStyle
  const actionBar = shown(view, source, at, losesStyle ? text(unstyled(view.client, source)) : source)
  return edited(view, { actionBar, lastId: actionBar.id })
}

export function expireTitles(view: View, at: number): View {
  const { titles, actionBar } = view
  const next = titles.endsAt !== null && at >= titles.endsAt ? withTitles(view, cleared) : view
  return actionBar && at >= actionBar.at + actionBarMs ? edited(next, { actionBar: null }) : next
}

const drawnTitles = memoised(
  (view) => [view.titles, view.actionBar],
  ({ titles: { title, subtitle }, actionBar }): Titles => ({ title, subtitle: title && subtitle, actionBar }),
)

/** What is on screen at this time. A subtitle shows only while a title runs. */
export const titlesOf = (view: View, at: number): Titles => drawnTitles(expireTitles(view, at))
