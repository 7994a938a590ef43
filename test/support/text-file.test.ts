import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { decodeText, readTextFile } from '../../src/support/text-file.js'
import { scratchFolder } from '../scratch-folder.js'

const clean = 'name: §cZoë €\nsteps: []\n'

test.each([
  ['UTF-8', Buffer.from(clean)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${clean}`)],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
  ['CRLF converted twice', Buffer.from(clean.replaceAll('\n', '\r\r\n'))],
  ['UTF-16LE with a mark', iconv.encode(clean, 'utf-16le', { addBOM: true })],
  ['UTF-16BE with a mark', iconv.encode(clean, 'utf-16be', { addBOM: true })],
  ['UTF-16LE', iconv.encode(clean, 'utf-16le')],
  ['UTF-16BE', iconv.encode(clean, 'utf-16be')],
  ['UTF-32LE with a mark', iconv.encode(clean, 'utf-32le', { addBOM: true })],
])('%s reads the same', (_, bytes) => {
  expect(decodeText(bytes, 'a.yaml')).toBe(clean)
})

test('a code page is guessed aloud, and only for the lines that need it', () => {
  const warnings = []
  const bytes = Buffer.concat([Buffer.from('a: é\n'), iconv.encode('b: §€', 'windows-1252')])

  expect(decodeText(bytes, 'a.yaml', { warn: (message) => warnings.push(message) })).toBe('a: é\nb: §€')
  expect(warnings).toEqual([expect.stringContaining('a.yaml:2: this is not UTF-8')])
})

test('a named code page is used', () => {
  expect(decodeText(iconv.encode('a: Привет', 'cp1251'), 'a', { encoding: 'cp1251' })).toBe('a: Привет')
})

test('what is not an ordinary text file is refused by name', () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'big'), Buffer.alloc(4 * 2 ** 20 + 1, 'a'))

  expect(() => readTextFile(join(folder, 'absent'))).toThrow('absent: no such file.')
  expect(() => readTextFile(folder)).toThrow('it is not a file.')
  expect(() => readTextFile(join(folder, 'big'))).toThrow('over the limit of 4 MB')
  expect(() => decodeText(Buffer.from('PK\x03\x04\0\0'), 'a.jar')).toThrow('a.jar is not a text file.')
})
