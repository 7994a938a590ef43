/* global document, history, addEventListener, scrollTo, matchMedia */
import { addressOf, readAddress, remember, writeAddress } from './address.js'
import { dateOf, element, marks, matcherFor } from './dom.js'
import { createRun } from './run.js'
import { followPointer } from './screens.js'

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json()
}

const byId = (id) => document.getElementById(id)
const report = await unpack(byId('data').textContent)
const entries = report.runs.map((run, index) => {
  const name = run.outcome
  const sign = element('span', { className: `mark ${name}`, role: 'img', 'aria-label': name }, marks[name])
  const warned =
    run.warnings.length > 0 &&
    element('span', { className: 'mark retried', role: 'img', 'aria-label': 'warning' }, '!')
  return {
    run,
    number: index + 1,
    outcome: name,
    link: element('a', { onclick: writeAddress }, sign, run.name, warned),
  }
})
let listed = []
let opened

function listRuns() {
  const filter = byId('search').value
  const matches = matcherFor(filter)
  listed = entries.filter(({ run }) =>
    matches(
      `${run.name} ${run.file} ${run.gameVersion} ${run.outcome} ${run.warnings.length > 0 ? 'warning' : ''}`,
    ),
  )
  for (const { link, number } of listed) link.href = addressOf({ number, filter })
  const versions = [...new Set(listed.map(({ run }) => run.gameVersion))]
  const groups = versions.flatMap((version) => [
    element('h2', {}, version || 'No bot joined'),
    ...listed.filter(({ run }) => run.gameVersion === version).map(({ link }) => link),
  ])
  const nothing = element(
    'p',
    { className: 'faint', role: 'status' },
    'No scenario matches. Escape clears the filter.',
  )
  byId('runs').replaceChildren(...(listed.length > 0 || entries.length === 0 ? groups : [nothing]))
}

function showTotals() {
  const totals = Object.keys(marks).flatMap((name) => {
    const { length } = entries.filter(({ outcome }) => outcome === name)
    return length > 0 ? [element('span', { className: `badge ${name}` }, `${length} ${name}`)] : []
  })
  const warnings = entries.flatMap(({ run }) => run.warnings).length
  if (warnings > 0)
    totals.push(
      element('span', { className: 'badge retried' }, `${warnings} warning${warnings > 1 ? 's' : ''}`),
    )
  const starts = entries.flatMap(({ run }) => run.startedAt || [])
  if (starts.length > 0) byId('date').textContent = dateOf(starts.reduce((a, b) => Math.min(a, b)))
  byId('totals').replaceChildren(...totals)
  document.title = `Onlooker: ${totals.map((total) => total.textContent).join(', ') || 'no scenarios'}`
}

const rememberState = () =>
  opened && remember({ number: opened.entry.number, at: opened.at, filter: byId('search').value })

/** The run that the address names, or else the first failure. */
function openRun() {
  const { number, at, filter } = readAddress()
  byId('search').value = filter
  listRuns()
  const entry = entries[number - 1] ?? entries.find(({ outcome }) => outcome === 'failed') ?? entries[0]
  if (!entry) return document.querySelector('main').replaceChildren('No scenario was recorded.')
  opened?.timeline.pause()
  opened?.entry.link.removeAttribute('aria-current')
  const onMove = (now) => {
    opened.at = now
    rememberState()
  }
  opened = { entry, ...createRun(report, entry.run, onMove) }
  entry.link.setAttribute('aria-current', 'page')
  entry.link.scrollIntoView({ block: 'nearest' })
  document.querySelector('main').replaceChildren(opened.root)
  scrollTo(0, 0)
  if (at === undefined) opened.timeline.keys.f()
  else opened.timeline.seek(at)
}

/** Escape clears a filter, and Enter opens the first scenario that is left. Both give the keys back to the page. */
function leaveFilter({ key, target }) {
  if (key !== 'Escape' && key !== 'Enter') return
  if (key === 'Escape') {
    target.value = ''
    target.oninput()
  } else if (target === byId('search')) listed[0]?.link.click()
  target.blur()
}

const turn = (by) => () => listed[listed.indexOf(opened?.entry) + by]?.link.click()
const pageKeys = { j: turn(1), k: turn(-1), '/': () => byId('search').focus() }

addEventListener('keydown', (event) => {
  if (event.target.type === 'search') return leaveFilter(event)
  const action = { ...pageKeys, ...opened?.timeline.keys }[event.key]
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  action()
})
// Unlike hashchange it comes at once, before a pending state can be written over the new address.
addEventListener('popstate', openRun)
history.scrollRestoration = 'manual'
byId('search').oninput = () => {
  listRuns()
  rememberState()
}
byId('theme').onclick = () => {
  const { style } = document.documentElement
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches
  style.colorScheme = isDark ? 'light' : 'dark'
}
byId('definitions').innerHTML = report.definitions
followPointer(report)
showTotals()
openRun()
