import { readFileSync, writeFileSync } from 'node:fs'
import { join as joinPath } from 'node:path'
import { expect as check, onTestFinished, test, vi } from 'vitest'
import { canFail, lineFor, lineMatcher } from '../../../src/assert/matchers/masks.js'
import { runner } from '../../../src/assert/runner.js'
import { expect } from '../../../src/index.js'
import { flatten } from '../../../src/text/flatten.js'
import { formats } from '../../../src/text/formats.js'
import { onPuppets } from '../../scenario/puppet.js'
import { scratchFolder } from '../../scratch-folder.js'

const text = (markup) => flatten(formats.minimessage.parse(markup))

test.each([
  {
    frames: ['<gray>Time: <gold>12:05', '<gray>Time: <gold>12:06'],
    masked: '<gray>Time: </gray><gold>{number}:{number}',
    right: ['<gray>Time: <gold>9:41'],
    wrong: ['<gray>Time: <gold>%time%', '<gray>Time: <red>12:05', '<red>Time: <gold>12:05'],
  },
  {
    frames: ['<red>My Server <white>EU', '<blue>My Server <white>EU'],
    masked: '{anyStyle:My Server }<white>EU',
    right: ['<rainbow>My Server </rainbow><white>EU'],
    wrong: ['<red>My Sever <white>EU', '<red>My Server EU'],
  },
  {
    frames: ['Tip: vote now !', 'Tip: shop !'],
    masked: 'Tip: {any} !',
    right: ['Tip: <red>a b c</red> !'],
    wrong: ['Tip:  !', 'Tap: shop !', 'Tip: shop'],
  },
  {
    frames: ['{any} 1,200', '{any} 999'],
    masked: '{{any} {number}',
    right: ['{any} 1.5'],
    wrong: ['x 1', '{any} 1,'],
  },
])('$frames are stored as $masked', ({ frames, masked, right, wrong }) => {
  const matches = lineMatcher({ masked })

  check(lineFor(frames.map(text))).toEqual({ masked })
  check([...frames, ...right, ...wrong].filter((line) => matches(text(line)))).toEqual([...frames, ...right])
})

test('a mistyped mask is an error, and masks alone say nothing', () => {
  check(() => canFail({ masked: 'a {numbr}' })).toThrow('A mask is {any}')
  check(['{any} {any}', '{number}', '{anyStyle:a}'].map((masked) => canFail({ masked }))).toEqual([
    false,
    true,
    true,
  ])
})

test('an animated screen is stored with masks, matches later, and still fails on what stands still', async () => {
  const folder = scratchFolder()
  const path = joinPath(folder, '__screens__/a/tab.yaml')
  const screens = { owner: joinPath(folder, 'a'), writes: 'all' }
  const spy = vi.spyOn(runner(), 'storedScreens').mockReturnValue(screens)
  onTestFinished(() => spy.mockRestore())

  await onPuppets(async ({ join, puppet }) => {
    const [bob] = await join('Bob')
    const matching = (options = {}) => expect(bob.tab).toMatchStored('tab', options)
    let [label, tick] = ['Up', 0]
    puppet().list('Clock')
    // Slower than the quiet that counts as settled.
    const timer = setInterval(() => puppet().rename('Clock', `${label} ${++tick}s`), 600)
    onTestFinished(() => clearInterval(timer))
    await expect(bob.tab).toShow('Up')

    await matching({ for: '1300ms' })
    check(readFileSync(path, 'utf8')).toBe('version: 2\nlines:\n  - masked: Up {number}s\n')
    screens.writes = 'none'
    label = 'Down'
    await expect(bob.tab).toShow('Down')
    await check(matching({ within: 50 })).rejects.toThrow('Expected: Up {number}s')
    writeFileSync(path, 'version: 2\nlines:\n  - masked: "{any}"\n')
    await check(matching()).rejects.toThrow('tab.yaml:2: Every word is masked')
  })
})
