import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, type Browser, type Page } from 'playwright-core'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { writeReport } from '../../src/cli/report/write-report.js'
import { screenOf } from '../../src/render/picture.js'
import { pngOf } from '../../src/render/png.js'
import { svgOf } from '../../src/render/svg.js'
import { project } from '../cli/project.js'
import { tape } from '../cli/replay/tape.js'
import { addEntry, header, listName, objective, say } from '../events/packets.js'
import { everywhere } from '../render/sample.js'
import { scratchFolder } from '../scratch-folder.js'
import { installed } from './installed.js'

let browser: Browser
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: installed('chromium', 'chromium-browser', 'google-chrome'),
  })
})
afterAll(() => browser?.close())

/** Opens a file with no network. The test fails if the page errs, shows a dialog or asks for anything else. */
async function open(path: string, viewport = { width: 1400, height: 900 }): Promise<Page> {
  const page = await browser.newPage({ offline: true, viewport })
  const url = pathToFileURL(path).href
  const surprises: string[] = []
  page.on('pageerror', (error) => surprises.push(error.message))
  page.on('console', (message) => surprises.push(message.text()))
  page.on('dialog', (dialog) => surprises.push(dialog.message()))
  page.on('request', (request) => request.url() !== url && surprises.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(surprises).toEqual([])
  })
  await page.goto(url)
  return page
}

async function openReport(recordings: string[], viewport?): Promise<Page> {
  const path = join(scratchFolder(), 'report.html')
  await writeReport(recordings, path)
  const page = await open(path, viewport)
  await page.waitForSelector('article')
  return page
}

function scenario(name: string, passed: boolean, shown = 'Shadow') {
  const recording = tape()
  recording.note(0, { kind: 'scenario', name, file: shown })
  recording.join(0, 'Alice').send(10, addEntry('Alice'))
  const bob = recording.join(100, 'Bob')
  bob.send(110, addEntry('Alice'))
  recording.note(200, { kind: 'effect', id: 1, text: `Alice sends "/nick ${shown}"` })
  bob.send(300, listName('Alice', shown), objective(shown), objective(shown))
  recording.note(400, { kind: 'step', text: 'Bob sees Ghost', bot: 'Bob' })
  const hoverEvent = { action: 'show_text', contents: `Really ${shown}` }
  bob.send(
    500,
    say({ text: 'Psst', hoverEvent, clickEvent: { action: 'run_command', value: `/w ${shown}` } }),
  )
  const failure = { message: `No ${shown}\n\n${shown}`, bot: 'Bob', expected: 'Ghost', seen: [shown] }
  recording.note(900, { kind: 'verdict', passed, ...(passed ? {} : failure) })
  return recording.close()
}

const wordsOn = (page: Page, bot: string) =>
  page.getByRole('figure', { name: bot }).locator('text').allTextContents()
const textIn = (page: Page, selector: string) => page.locator(selector).allTextContents()

test('it opens at the first failure, with expected against seen and the screens side by side', async () => {
  const page = await openReport([scenario('Good', true), scenario('Bad', false)])

  expect(await page.title()).toBe('Onlooker: 1 failed, 1 passed')
  expect(await textIn(page, '#runs > *')).toEqual(['1.20.2', '✓Good', '✕Bad'])
  expect(await textIn(page, '.comparison :is(h4, pre)')).toEqual(['Expected', 'Ghost', 'Bob saw', 'Shadow'])
  expect([await wordsOn(page, 'Alice'), await wordsOn(page, 'Bob')]).toEqual([['Alice'], ['Shadow', 'Psst']])
  const [left, right] = await Promise.all(
    (await page.locator('.picture').all()).map((each) => each.boundingBox()),
  )
  expect(right!.y).toBe(left!.y)
  expect(right!.x).toBeGreaterThan(left!.x + left!.width)
  expect(await textIn(page, '.problems td')).toEqual(expect.arrayContaining(['0.300s', 'Bob', 'error']))
  expect(await textIn(page, '.traffic td:nth-child(2)')).toEqual(
    expect.arrayContaining(['tab', 'chat', 'total']),
  )
})

test('the keyboard alone reaches every moment, step, scenario and hover text', async () => {
  const page = await openReport([scenario('Good', true), scenario('Bad', false)])
  const moves = [
    { key: ',', time: '0.400s', words: ['Shadow'] },
    { key: ',', time: '0.200s', words: ['Alice'] },
    { key: 'ArrowRight', time: '0.300s', words: ['Shadow'] },
    { key: 'ArrowLeft', time: '0.200s', words: ['Alice'] },
    { key: '.', time: '0.400s', words: ['Shadow'] },
    { key: 'Home', time: '0.000s', words: [] },
    { key: 'f', time: '0.900s', words: ['Shadow', 'Psst'] },
  ]
  for (const { key, time, words } of moves) {
    await page.keyboard.press(key)
    expect([key, await textIn(page, 'output'), await wordsOn(page, 'Bob')]).toEqual([
      key,
      [`${time} / 0.900s`],
      words,
    ])
  }

  const tabTo = async (selector: string) => {
    for (let press = 0; press < 40 && (await page.locator(`${selector}:focus`).count()) === 0; press++) {
      await page.keyboard.press('Tab')
    }
  }
  await tabTo('.blamed summary')
  await page.keyboard.press('Enter')
  expect(await page.locator('.blamed dd').innerText()).toBe('Really Shadow\nclick, run_command: /w Shadow')

  await tabTo('.log')
  await page.keyboard.press('ArrowUp')
  expect(await textIn(page, '[aria-selected] :is(time, .label)')).toEqual(['0.500s', 'chat.system'])

  await page.keyboard.press('k')
  await expect.poll(() => textIn(page, 'article h2')).toEqual(['Good'])
  await page.keyboard.press('/')
  await page.keyboard.type('failed')
  expect(await textIn(page, '#runs a')).toEqual(['✕Bad'])
})

test('the pointer scrubs, plays and shows tooltips', async () => {
  const page = await openReport([scenario('Bad', false)])

  await page.locator('[data-tooltip]').hover()
  expect(await page.getByRole('tooltip').innerText()).toContain('Really Shadow')

  const track = (await page.getByRole('slider').boundingBox())!
  await page.mouse.click(track.x + track.width * 0.35, track.y + 10)
  expect(await wordsOn(page, 'Bob')).toEqual(['Alice'])

  await page.getByRole('button', { name: 'Play' }).click()
  await expect.poll(() => textIn(page, 'output'), { timeout: 30_000 }).toEqual(['0.900s / 0.900s'])
  expect(await wordsOn(page, 'Bob')).toEqual(['Shadow', 'Psst'])
})

test('the filter takes several words, and it and the moment survive a reload and Back', async () => {
  const recordings = [
    scenario('Good', true, 'lobby'),
    scenario('Bad', false),
    scenario('Bad too', false, 'lobby'),
  ]
  const page = await openReport(recordings, { width: 900, height: 400 })
  const state = async () => [
    await page.getByLabel('Filter scenarios').inputValue(),
    ...(await textIn(page, 'article h2, output')),
  ]

  await page.keyboard.press('/')
  await page.keyboard.type('nothing')
  expect(await page.locator('#runs').innerText()).toContain('No scenario matches')
  await page.keyboard.press('Escape')
  expect(await page.locator('#runs a').count()).toBe(3)
  await page.keyboard.press('/')
  await page.keyboard.type('lobby  BAD')
  await page.evaluate('scrollTo(0, 300)')
  await page.keyboard.press('Enter')
  await page.keyboard.press(',')
  const chosen = ['lobby  BAD', 'Bad too', '0.400s / 0.900s']
  await expect.poll(state).toEqual(chosen)
  await expect.poll(() => page.url()).toContain('at=400')
  await page.reload()
  await expect.poll(state).toEqual(chosen)

  await page.evaluate("scrollTo(0, 300); location.hash = '#1'")
  await expect.poll(state).toEqual(['', 'Good', '0.900s / 0.900s'])
  expect(await page.evaluate('scrollY')).toBe(0)
  await page.goBack()
  await expect.poll(state).toEqual(chosen)
})

test('a full tab list can be read at 420 pixels, with its flicker numbered and its bot marked as gone', async () => {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  for (let index = 10; index < 90; index++) bob.send(index, addEntry(`LongPlayerName${index}`))
  bob.send(100, say({ text: 'Ink', color: 'black' }), say('Next'))
  bob.leave(200)
  const page = await openReport([recording.close()], { width: 420, height: 800 })

  expect(await textIn(page, '.left, .since')).toEqual(['left at 0.200s', 'as of 0.100s, state 2 of 2'])
  await page.getByRole('button', { name: 'Enlarge' }).click()
  const scale =
    "(({ clientWidth, viewBox }) => clientWidth / viewBox.baseVal.width)(document.querySelector('.picture svg'))"
  expect(await page.evaluate(scale)).toBe(2)
  await page.getByRole('button', { name: 'as text' }).click()
  expect((await page.locator('.text').innerText()).match(/LongPlayerName\d\d/g)).toHaveLength(80)
  expect(await textIn(page, '.text .dark')).toContain('Ink')
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(420)

  const ground = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
  expect(await ground()).toBe('rgb(244, 245, 248)')
  await page.getByRole('button', { name: 'light and dark' }).click()
  expect(await ground()).toBe('rgb(20, 22, 27)')
  await page.keyboard.press('Home')
  expect(await page.locator('.left').isVisible()).toBe(false)
})

test('markup, escapes and paths stay text', async () => {
  const hostile = '"></text><img src=x>\x1b[2J/../'
  const spelled = '"></text><img src=x>\\u001b[2J/../'
  const page = await openReport([scenario(`</script>${hostile}`, false, hostile)])
  await page.getByLabel('Display changes').check()
  await page.locator('[data-tooltip]').hover()

  expect(await page.locator('img').count()).toBe(0)
  expect(await page.locator('body').textContent()).not.toContain('\x1b')
  for (const place of ['#runs', 'article h2', '.seen', '.blamed svg', '#tooltip', '.blamed dl', '.log']) {
    expect(await page.locator(place).textContent(), place).toContain(spelled)
  }
})

test('a phone needs no sideways scrolling, and a long run can be scrubbed', async () => {
  const recording = tape()
  const bob = recording.join(0, 'Bob')
  for (let tick = 1; tick <= 3000; tick++) bob.send(tick * 50, header(`Tick ${tick}`))
  const page = await openReport([recording.close(), scenario('Good', true)], { width: 390, height: 800 })

  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('ArrowLeft')

  expect(await wordsOn(page, 'Bob')).toEqual(['Tick 2999'])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390)
})

test('run --report shows a real failure on two versions, with its leak', async () => {
  const { folder, onlooker } = project({
    'a.scenario.yaml': [
      'name: Hidden',
      'players: [Alice, Bob]',
      'steps:',
      '  - Alice: { send: /nick Shadow }',
      '  - Bob: { sees: { tab: Shadow } }',
      '  - Bob: { never: { sidebar: Alice }, for: 5s }',
    ].join('\n'),
  })
  const flags = ['--fault', 'sidebar', '--game-version', '1.8.8,1.21.11', '--report', 'r.html']
  expect(await onlooker('run', ...flags)).toMatchObject({ code: 1 })

  const page = await open(join(folder, 'r.html'))
  await page.waitForSelector('article')

  expect(await textIn(page, '#runs > *')).toEqual(['1.21.11', '✕Hidden', '1.8.8', '✕Hidden'])
  expect(await page.locator('.seen').innerText()).toContain('Practice Alice')
  expect(await wordsOn(page, 'Bob')).toEqual(expect.arrayContaining(['Practice Alice', 'Shadow']))
  expect(await textIn(page, '.leaks td')).toEqual(expect.arrayContaining(['Alice', 'Bob', 'sidebar']))
})

test('a real name that reaches a viewer who may see it is no fault, and a timeout shows as the cause', async () => {
  const { folder, onlooker } = project({
    'a.scenario.ts': `import { expect, scenario } from 'onlooker'
      scenario('staff', { practice: { style: 'locker' } }, async ({ join }) => {
        const [alice, admin] = await join('Alice', { name: 'Admin', permissions: ['nick.bypass'] }, 'Bob')
        await alice.nick('Shadow')
        await expect(admin.tab).neverToShow('Shadow', { for: '700ms' })
      })
      scenario('slow', { timeout: '4s' }, async ({ join }) => {
        const [bob] = await join('Bob')
        await expect(bob.tab).toShow('Ghost', { within: '1m' })
      })`,
  })
  expect(await onlooker('run', '--game-version', '1.20.2', '--report', 'r.html')).toMatchObject({ code: 1 })

  const page = await open(join(folder, 'r.html'))

  expect(await page.locator('.cause').innerText()).toContain('did not end within 4s')
  expect(await page.locator('.source').innerText()).toMatch(/^a.scenario.ts:9 +await expect/)
  await page.keyboard.press('k')
  await expect.poll(() => textIn(page, '.leaks td')).toContain('Admin may, with nick.bypass')
  const faults = await textIn(page, '.leaks tbody tr:not(.faint) td:nth-child(3)')
  expect(faults).not.toContain('Admin')
  expect(await textIn(page, '.leaks .count')).toEqual([String(faults.length)])
})

test('Chromium draws the SVG as the PNG is drawn', async () => {
  const screen = screenOf(everywhere('<b>Ünï & 世界'))
  const path = join(scratchFolder(), 'a.svg')
  writeFileSync(path, svgOf(screen, 'title', 2))
  const page = await open(path, { width: screen.width * 2, height: screen.height * 2 })

  const theirs = PNG.sync.read(await page.screenshot()).data
  const ours = PNG.sync.read(pngOf(screen, 2)).data

  expect(readFileSync(path, 'utf8')).toContain('&#60;b&#62;')
  expect(ours.filter((value, index) => Math.abs(value - theirs[index]) > 3)).toHaveLength(0)
})
