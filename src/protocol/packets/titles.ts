import type { Handler, Handlers } from '../packet.js'

const title: Handler = (packet) => ({ kind: 'title', change: { action: 'title', text: packet.component() } })
const subtitle: Handler = (packet) => ({
  kind: 'title',
  change: { action: 'subtitle', text: packet.component() },
})
const actionBar: Handler = (packet) => ({ kind: 'action-bar', text: packet.component(), via: 'title' })
const clear: Handler = () => ({ kind: 'title', change: { action: 'clear' } })
const reset: Handler = () => ({ kind: 'title', change: { action: 'reset' } })
const times: Handler = (packet) => ({
  kind: 'title',
  change: { action: 'times', fadeInTicks: packet.i32(), stayTicks: packet.i32(), fadeOutTicks: packet.i32() },
})

const firstActions = [title, subtitle, times, clear, reset]
const actionsWithActionBar = [title, subtitle, actionBar, times, clear, reset]

export const titleHandlers: Handlers = {
  // One packet for everything, until 1.16.5.
  title(packet, memory) {
    const read = packet.choice(
      packet.rules.actionBarInTitles ? actionsWithActionBar : firstActions,
      'the action',
    )
    return read(packet, memory)
  },
  set_title_text: title,
  set_title_subtitle: subtitle,
  set_title_time: times,
  action_bar: actionBar,
  clear_titles: (packet, memory) => (packet.bool() ? reset : clear)(packet, memory),
}
