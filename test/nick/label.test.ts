import { expect, test } from 'vitest'
import { nameIn, saysAway } from '../../src/nick/label.js'
import { readingsOf } from '../../src/nick/typed-nick.js'
import { flatten, miniMessage } from '../../src/text/index.js'

const drawn = (markup) => markup && flatten(miniMessage.parse(markup))

test.each([
  { label: '[VIP] Alice 20ms', name: 'Alice' },
  { label: '[VIP] Heron 20ms', name: 'Heron' },
  { label: '+Heron', name: 'Heron' },
  { label: '~Heron MOD', name: 'Heron' },
  { label: '<red>Admin <white>Heron', name: 'Heron', isGuess: true },
  { label: '<gold>VIP<white>Heron', name: 'Heron' },
  { label: '\ua420Heron', name: 'Heron' },
  { label: 'Ünicode', name: 'Ünicode' },
  { label: '<red>Her<blue>on', name: 'Heron' },
  { label: 'Grey Heron', name: 'Grey Heron', isGuess: true },
  { label: 'Grey Heron', asked: ['Grey Heron'], name: 'Grey Heron' },
  { label: 'Admin Grey Heron', earlier: 'Admin Alice', name: 'Grey Heron' },
  { label: '★Heron★', asked: ['★Heron★'], name: '★Heron★' },
  { label: 'Grey Heron', nick: 'Grey Heron', asked: ['Heron'], name: 'Grey Heron' },
  { label: 'Heron2', nick: 'Heron2', asked: ['Heron'], name: 'Heron2' },
  { label: 'Alice Cooper', asked: ['Alice Cooper'], name: 'Alice Cooper' },
  { label: 'Heron (Alice)', asked: ['Heron'], name: 'Heron' },
  { label: '[VIP] Alice', asked: ['VIP'], name: 'Alice' },
  { label: 'VIP Alice', asked: ['VIP'], earlier: 'VIP Alice', name: 'Alice' },
  { label: 'VIP Alice', nick: 'VIP', earlier: 'VIP VIP', name: 'Alice' },
  { label: 'ALICE', name: 'Alice' },
  { label: 'ALICE', asked: ['ALICE'], name: 'ALICE' },
  { label: 'N_Heron', asked: ['Heron'], mark: '~', name: 'Heron' },
  { label: '~BigHeron', asked: ['Heron'], mark: '~', name: 'BigHeron' },
  { label: 'BigHeron', asked: ['Heron'], name: 'BigHeron' },
  { label: 'Vole', own: '.Vole', name: '.Vole' },
])('the label $label names $name', ({ label, name, isGuess = false, earlier, ...clues }) => {
  const found = nameIn(drawn(label), { own: 'Alice', earlier: drawn(earlier), ...clues })

  expect([found.name, found.isGuess ?? false]).toEqual([name, isGuess])
})

test.each([
  ['[AFK] Alice', true],
  ['Alice (away)', true],
  ['Kafka', false],
])('%s says that its player is away: %s', (label, expected) => {
  expect(saysAway(drawn(label))).toBe(expected)
})

test.each([
  ['Heron', 'Heron', true],
  ['&c&lHeron', 'Heron', false],
  ['&#ff0000Heron', 'Heron', false],
  ['&x&f&f&0&0&0&0Heron', 'Heron', false],
  ['<gradient:red:blue>Grey Heron</gradient>', 'Grey Heron', false],
  ['<#ff0000>Heron</#0000ff>', 'Heron', false],
  ['<rb>Heron</rb>', 'Heron', false],
  ['R&B', 'R', true],
  ['<3', '<3', true],
])('the typed nick %s reads as %s', (typed, name, mayBeLiteral) => {
  expect(readingsOf(typed)[0]).toBe(name)
  expect(readingsOf(typed).includes(typed)).toBe(mayBeLiteral)
})
