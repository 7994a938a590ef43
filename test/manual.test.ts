import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { botMatchers, surfaceMatchers } from '../src/assert/matchers/index.js'

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
)
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^```[^]*?^```$/gm, '')

/** As GitHub makes them from headings. */
const anchorsOf = (page: string) =>
  [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const linksOf = (page: string) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    file: path === '' ? page : posix.join(posix.dirname(page), path),
    anchor,
  }))

test('every link of the manual leads to a file and a heading', () => {
  const links = pages.flatMap(linksOf)

  const broken = links.filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  )

  expect(links.length).toBeGreaterThan(pages.length)
  expect(broken).toEqual([])
})

test('the README links to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file)

  expect(pages.filter((page) => !linked.includes(page))).toEqual(['README.md'])
})

test('one page has every matcher, and no other', () => {
  const listed = proseOf('docs/matchers.md').match(/(?<=`)(?:to|neverTo)[A-Z]\w+(?=\()/g)

  expect(new Set(listed)).toEqual(new Set(Object.keys({ ...surfaceMatchers, ...botMatchers })))
})

test('the manual names every YAML step', () => {
  // The built schema has the built-in steps alone, whatever other tests have defined.
  const schema = JSON.parse(readFileSync('schemas/scenario.json', 'utf8'))
  const [byPlayer] = schema.definitions.step.anyOf
  const steps = Object.keys(byPlayer.additionalProperties.anyOf[0].allOf[0].properties)
  const prose = ['scenarios', 'matchers', 'verdicts', 'nicks']
    .map((name) => proseOf(`docs/${name}.md`))
    .join()

  expect(steps).toContain('sees')
  expect(steps.filter((step) => !new RegExp(`\`${step}[\`:]`).test(prose))).toEqual([])
})
