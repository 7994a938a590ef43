import { describe, expect, test } from 'vitest'
import { faultsOfUpdate } from '../../../src/predict/custom/batching.js'
import { differencesFromTabbed } from '../../../src/predict/custom/tabbed.js'
import { differencesFromTagLines, linesFor, ridingLinesOf } from '../../../src/predict/custom/tag-lines.js'
import { text } from '../../../src/text/component.js'
import { tabOf } from '../../../src/view/index.js'
import { applyAll, joined } from '../../view/play.js'
import * as send from '../../view/updates.js'

const slot = (index, shown, ping = 1000) =>
  send.add(`${String(index).padStart(3, '0')}|UpdateMC`, { listName: text(shown), ping })
const slots = (count, texts = {}) =>
  Array.from({ length: count }, (_, index) => slot(index, texts[index] ?? ''))
const tabWith = (...updates) => tabOf(applyAll(joined('1.12.2'), updates))

describe('Tabbed', () => {
  const box = ['0,0', '1,0', '0,1', '1,1']
  const boxed = slots(80, { 0: '0,0', 20: '1,0', 1: '0,1', 21: '1,1' })
  const fill = (more = {}) => ({ fill: [{ from: [0, 0], to: [1, 1], items: box, ...more }] })
  const margins = send.margins('The tab list header!', 'The tab list footer :O')

  test.each([
    [{ header: 'The tab list header!', footer: 'The tab list footer :O' }, margins, []],
    [{ header: null }, margins, ['the header is "The tab list header!", not ""']],
    [{ header: null, footer: null }, [], []],
    [fill(), boxed, []],
    [fill({ corner: 'bottom-right', items: box.toReversed() }), boxed, []],
    [
      fill({ direction: 'vertical' }),
      boxed,
      ['column 0, row 1 is "0,1", not "1,0"', 'column 1, row 0 is "1,0", not "0,1"'],
    ],
    [{ cells: [] }, slots(80, { 79: 'x' }), ['column 3, row 19 is "x", not ""']],
    [{ columns: 2, cells: [{ column: 1, row: 0, text: 'x' }] }, slots(22, { 11: 'x' }), []],
    [{ columns: 3, cells: [{ column: 2, row: 13, text: 'x' }] }, slots(42, { 41: 'x' }), []],
    [{ columns: 3 }, slots(22), ['the list has 2 columns, not 3']],
    [
      { items: ['Custom text!', '', { text: 'Some text!', ping: 1000 }] },
      [slots(3, { 0: 'Custom text!', 2: 'Some text!' }), send.add('Bob')],
      [],
    ],
    [
      { items: [{ text: 'Red skin :D', ping: 0 }] },
      slot(0, 'Red skin :D'),
      ['item 0 has a ping of 1000, not 0'],
    ],
    [{ items: ['&ca'] }, slot(0, '§9a'), ['item 0 is "a", but character 1 ("a") is blue, not red']],
    [{ items: ['a'] }, slots(2, { 0: '§9a', 1: 'b' }), ['there is a further item, "b"']],
    [{ items: ['a', 'b'] }, slot(0, 'a'), ['item 1 is missing']],
    [{ items: ['a', 'abcdef'], minColumnWidth: 3, maxColumnWidth: 4 }, slots(2, { 0: 'a  ', 1: 'abcd' }), []],
    [{ items: ['a'], minColumnWidth: 3 }, slot(0, 'a'), ['item 0 is "a", not "a  "']],
  ])('%j', (list, updates, differences) => {
    expect(differencesFromTabbed(list as never, tabWith(updates))).toEqual(differences)
  })

  test.each([
    [{}, 'needs a header'],
    [{ columns: 5 }, '1 to 4 columns'],
    [{ columns: 2, cells: [{ column: 0, row: 11, text: '' }] }, 'outside a Tabbed table of 2 by 11'],
    [{ items: [], cells: [] }, 'not both'],
  ])('%j is refused', (list, message) => {
    expect(() => differencesFromTabbed(list, tabWith())).toThrow(message)
  })

  const frame = (at, ...texts) => ({
    at,
    rows: tabWith(texts.map((shown, index) => (shown ? slot(index, shown) : []))).rows,
  })

  test.each([
    [[frame(0, 'a', 'b'), frame(0, 'A', 'B')], []],
    [[frame(0, 'a', 'b'), frame(0, null, 'b'), frame(1, 'A', 'b'), frame(1, 'A', 'B')], []],
    [
      [frame(0, 'a', 'b'), frame(0, null, 'b'), frame(50, 'A', 'b')],
      ['the list flickered: "a" was gone for 50ms'],
    ],
    [[frame(0, 'a'), frame(0, '...'), frame(0, 'A')], ['the list flickered: it showed "..." on the way']],
    [
      ['abcde', 'Abcde', 'ABcde', 'ABCde', 'ABCDe', 'ABCDE'].map((texts) => frame(0, ...texts)),
      ['the update took 5 packets, and a batch takes at most 4'],
    ],
    [[frame(0, 'a'), frame(5, 'a')], ['the list did not change']],
  ])('update %#', (frames, faults) => {
    expect(faultsOfUpdate(frames)).toEqual(faults)
  })
})

describe('TagAPI', () => {
  const third = { text: 'Third Line', keepSpaceWhenNull: () => false }
  const forAlice = (viewer) => (viewer === 'Alice' ? 'Secret' : null)

  test.each([
    [
      ['First Line', () => 'Second Line', third],
      ['First Line', 'Second Line', 'Third Line'],
    ],
    [
      [
        { ...third, priority: 8 },
        { text: 'First Line', priority: 10 },
        { text: 'Second Line', priority: 9 },
      ],
      ['First Line', 'Second Line', 'Third Line'],
    ],
    [
      ['Pig', (viewer) => `&eHello ${viewer}!`],
      ['Pig', '&eHello Bob!'],
    ],
    [
      ['a', forAlice, 'b'],
      ['a', null, 'b'],
    ],
    [
      ['a', { text: forAlice, keepSpaceWhenNull: false }, 'b'],
      ['a', 'b'],
    ],
  ])('lines %# for Bob', (lines, expected) => {
    expect(linesFor(lines, 'Bob')).toEqual(expected)
  })

  /** A pig under TagAPI's chain of riders, with these lines from the top. */
  function taggedPig(...lines) {
    const base = [
      'armor_stand',
      'tropical_fish',
      'slime',
      'tropical_fish',
      'turtle',
      'slime',
      'armor_stand',
    ].map((type) => [type])
    const chain = [
      ...base,
      ...lines
        .toReversed()
        .flatMap((line) => [['silverfish'], ['silverfish'], ['slime'], ['armor_stand', line]]),
    ]
    const riders = chain.map(([type, line], index) => [
      send.spawn(11 + index, type),
      send.data(11 + index, {
        invisible: true,
        marker: true,
        small: true,
        slimeSize: -1,
        baby: type === 'turtle',
        customName: line ? text(line) : null,
        customNameVisible: !!line,
      }),
      send.ride(10 + index, 11 + index),
    ])
    return ridingLinesOf(applyAll(joined('1.18.2'), [send.spawn(10, 'pig'), riders]), 10)
  }

  test.each([
    [['Pig', '&eHello Bob!'], ['Pig', '§eHello Bob!'], []],
    [['a', null, 'b'], ['a', null, 'b'], []],
    [
      ['a', 'b'],
      ['a', null, 'b'],
      ['line 2 is a gap, not "b"', 'line 3 is "b", not absent'],
    ],
    [['a', null], ['a'], ['line 2 is absent, not a gap']],
    [
      ['a', 'b'],
      ['b', 'a'],
      ['line 1 is "b", not "a"', 'line 2 is "a", not "b"'],
    ],
  ])('%j against %j', (expected, sent, differences) => {
    expect(differencesFromTagLines(expected, taggedPig(...sent))).toEqual(differences)
  })
})
