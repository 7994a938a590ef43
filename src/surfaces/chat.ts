import type { Text } from '../text/drawn.js'
import { chatOf, type View } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn } from './line.js'

const textsAfter = (id: number, { chat }: View): Text[] =>
  chat.filter((line) => line.id > id).map(({ text }) => text)

export const chat = defineSurface({
  life: 'logged',
  lines: (view) => linesIn(...chatOf(view).map(({ text }) => text)),
  arrivals: (before, after) => textsAfter(before.lastId, after),
  leak: {
    name: 'chat',
    who: 'anyone who is sent the line',
    fix: 'Rewrite join, quit, death and advancement messages, and make whispers go by the nick alone.',
    texts: (view, _, afterId) => textsAfter(afterId, view).map((text) => ['the chat line', text]),
  },
  traffic: { name: 'chat', updates: ['system-chat', 'player-chat', 'chat-delete'] },
  section: { name: 'chat', heading: 'Chat' },
})
