import minecraftData from 'minecraft-data'
import { fromChatMessage, toChatMessage } from 'onlooker/mineflayer'
import { equals, miniMessage, plain, text, translatable } from 'onlooker/text'
import loadChat from 'prismarine-chat'
import { expect, test } from 'vitest'
import { draw, emptyView } from '../../src/view/index.js'
import { loadTranslations } from '../../src/view/language.js'

const ChatMessage = loadChat('1.21.4')
const viewOn = (gameVersion) =>
  emptyView({ viewer: 'Bob', gameVersion, translations: loadTranslations(gameVersion) })

test.each([
  'plain',
  '',
  '<red>A<bold>b</bold></red><#12ab34>c',
  "<hover:show_text:'<blue>Alice'><click:run_command:'/msg Alice'><insert:x>Shadow",
  "<lang:chat.type.text:'<red>Alice':'hi'>!",
  '<key:key.jump>',
])('%j comes back the same', (markup) => {
  const component = miniMessage.parse(markup)
  for (const version of [undefined, '1.16.5', '26.2'])
    expect(equals(fromChatMessage(toChatMessage(component, version)), component)).toBe(true)
})

test('drawn text keeps its colour, hover and click', () => {
  const component = miniMessage.parse("<red><hover:show_text:'Alice'><click:run_command:'/a'>Shadow")
  const message = toChatMessage(draw(viewOn('1.21.4'), component))

  expect(message.toMotd()).toBe('§cShadow')
  expect(message).toMatchObject({ clickEvent: { value: '/a' }, hoverEvent: { action: 'show_text' } })
})

test.each([
  { message: new ChatMessage('§cRed §lbold'), shown: 'Red bold' },
  { message: new ChatMessage(7), shown: '7' },
  { message: new ChatMessage(['a', { text: 'b' }]), shown: 'ab' },
  { message: new ChatMessage({ text: '', extra: [{ '': 'wrapped' }] }), shown: 'wrapped' },
  { message: ChatMessage.fromNotch({ type: 'string', value: 'tag' }), shown: 'tag' },
])("prismarine-chat's own $shown is read", ({ message, shown }) => {
  expect(plain.stringify(fromChatMessage(message))).toBe(shown)
})

test('what was appended to a message is read too', () => {
  const message = new ChatMessage({ text: 'a' })
  message.append('b')
  expect(plain.stringify(fromChatMessage(message))).toBe('ab')
})

test.each(['1.12.2', '1.21.4'])('every translation of %s reads as in prismarine-chat', (version) => {
  const view = viewOn(version)
  const args = Array.from({ length: 12 }, (_, index) => text(`<${index}>`))
  // The game rewrites %d and %f when it loads a language, and draws § codes. prismarine-chat does neither.
  const keys = Object.entries(minecraftData(version).language)
    .filter(([, pattern]) => !/§|%(?!(\d+\$)?s|%)/.test(pattern.replaceAll('%%', '')))
    .map(([key]) => key)
  const differing = keys.filter((key) => {
    const component = translatable(key, args)
    return draw(view, component).plain !== toChatMessage(component, version).toString()
  })

  expect(keys.length).toBeGreaterThan(3000)
  expect(differing).toEqual([])
})
