import { flatten, head, keybind, nbt, score, selector, sprite, text, translatable } from 'onlooker/text'
import { expect, test } from 'vitest'
import { sliceText, splitLines } from '../../src/text/runs.js'
import { runsOf } from './shorthand.js'

test('children inherit, false switches off, and equal neighbours merge', () => {
  const component = text('a', { color: 'red', bold: true }, [text('b'), text(''), text('c', { bold: false })])

  expect(flatten(component)).toEqual({
    plain: 'abc',
    runs: [
      { text: 'ab', color: 'red', bold: true },
      { text: 'c', color: 'red' },
    ],
  })
})

test.each([
  { template: '%s and %s', shown: 'A and B' },
  { template: '%2$s, %s, %1$s, %s', shown: 'B, A, A, B' },
  { template: '100%% %s', shown: '100% A' },
  { template: 'none', shown: 'none' },
  { template: '%s %3$s', shown: '%s %3$s' },
  { template: '%s %3$s!', missingArgument: 'empty', shown: 'A !' },
  { template: '%0$s', shown: '%0$s' },
  { template: '%s %d', shown: '%s %d', isBad: true },
  { template: '%s 5%', shown: '%s 5%', isBad: true },
])('the template $template shows $shown', ({ template, missingArgument, shown, isBad }) => {
  const bad = []
  const options = { translate: () => template, missingArgument, onBadTemplate: (found) => bad.push(found) }

  expect(flatten(translatable('key', ['A', 'B']), options).plain).toBe(shown)
  expect(bad).toEqual(isBad ? [template] : [])
})

test('an argument inherits the style of its translation', () => {
  const component = translatable('key', [text('A', { bold: true })], { fallback: '<%s>', color: 'red' })

  expect(runsOf(component)).toEqual([
    ['<', 'red'],
    ['A', 'red bold'],
    ['>', 'red'],
  ])
})

test.each([
  { component: translatable('gui.done'), shown: 'gui.done' },
  { component: keybind('key.jump'), shown: 'Space' },
  { component: keybind('key.odd'), shown: 'key.odd' },
  { component: selector('@a'), shown: '@a' },
  { component: score('Alice', 'kills'), shown: '' },
  { component: nbt('entity', '@s', 'Health'), shown: '' },
  { component: sprite('block/stone'), shown: '[block/stone]' },
  { component: sprite('item/apple', { atlas: 'items' }), shown: '[item/apple@items]' },
  { component: head('Alice'), shown: '[Alice head]' },
  { component: head({}), shown: '[unknown player head]' },
])('$component.content.kind shows as $shown', ({ component, shown }) => {
  expect(flatten(component, { keybind: (key) => ({ 'key.jump': 'Space' })[key] }).plain).toBe(shown)
})

test('two equal pictures stay two runs', () => {
  expect(flatten(text('', {}, [head('A'), head('A')])).runs).toHaveLength(2)
})

test('a pen is made for the text and for each tooltip, and sees empty pieces', () => {
  const pen = (write) => {
    let count = 0
    return (piece, style) => write(`${count++}${piece}`, style)
  }
  const hover = { action: 'show_text', text: text('tip') } as const

  expect(runsOf(text('', {}, [text('a', { hover })]))).toEqual([['a', 'show_text=tip']])
  expect(flatten(text('', {}, [text('a', { hover })]), { pen }).runs).toEqual([
    { text: '0' },
    { text: '1a', hover: { action: 'show_text', text: { plain: '0tip', runs: [{ text: '0tip' }] } } },
  ])
})

test('a slice keeps the style of each character', () => {
  const whole = flatten(text('abc', {}, [text('def', { color: 'red' })]))

  expect(sliceText(whole, 2, 4).runs).toEqual([{ text: 'c' }, { text: 'd', color: 'red' }])
})

test('lines keep their styles, and empty ones are kept', () => {
  const lines = splitLines(flatten(text('a', {}, [text('b\n\nc', { color: 'red' })])))

  expect(lines.map(({ runs }) => runs)).toEqual([
    [{ text: 'a' }, { text: 'b', color: 'red' }],
    [],
    [{ text: 'c', color: 'red' }],
  ])
})
