import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { supportedVersions } from '../../src/protocol/versions.js'
import { UsageError } from '../../src/support/errors.js'
import { draw, emptyView } from '../../src/view/index.js'
import { loadTranslations } from '../../src/view/language.js'
import { translatable } from './updates.js'

const folder = mkdtempSync(join(tmpdir(), 'onlooker-language-'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

function drawn(key, gameVersion, languageFile?) {
  const view = emptyView({
    viewer: 'Bob',
    gameVersion,
    translations: loadTranslations(gameVersion, languageFile),
  })
  return draw(view, translatable(key, ['Ann', '2'])).plain
}

test.each(supportedVersions)('%s has English', (gameVersion) => {
  expect(drawn('multiplayer.player.joined', gameVersion)).toBe('Ann joined the game')
})

test.each([
  { gameVersion: '1.12.2', key: 'commands.kick.success', shown: 'Kicked Ann from the game' },
  { gameVersion: '1.13.2', key: 'commands.kick.success', shown: 'Kicked Ann: 2' },
])('$gameVersion has its own English', ({ gameVersion, key, shown }) => {
  expect(drawn(key, gameVersion)).toBe(shown)
})

const json = '{"multiplayer.player.left": "%s verließ uns (%2$d)"}'
test.each([
  ['de_de.json', json],
  ['utf-16.json', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['0a1b2c', json],
  ['de_DE.lang', '# multiplayer.player.joined=no\r\n\r\nmultiplayer.player.left=%s verließ uns (%.1f)\r\n'],
])('%s is laid over English', (name, content) => {
  const path = file(name, content)

  expect(drawn('multiplayer.player.left', '1.21.11', path)).toBe('Ann verließ uns (2)')
  expect(drawn('multiplayer.player.joined', '1.21.11', path)).toBe('Ann joined the game')
})

test.each([
  ['comma.json', '{\n"a": "b"\n"c": "d"\n}', 'comma.json:3: this is not valid JSON'],
  ['list.json', '[]', 'list.json: a language file is one JSON object'],
  ['nested.json', '{\n"a": "b",\n"c": {}\n}', 'nested.json:3: the translation of "c" must be a string'],
  ['notes.txt', 'hello', 'notes.txt: no translations found'],
])('%s is refused', (name, content, message) => {
  const load = () => loadTranslations('1.21.11', file(name, content))

  expect(load).toThrow(UsageError)
  expect(load).toThrow(message)
})
