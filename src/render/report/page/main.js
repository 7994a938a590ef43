/* global document, location, addEventListener */
import { dateOf, element, marks } from './dom.js'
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
  const warned = run.warnings.length > 0 && element('span', { className: 'mark retried', role: 'img', 'aria-label': 'warning' }, '!')
  return { run, outcome: name, link: element('a', { href: `#${index + 1}` }, sign, run.name, warned) }
})
let listed = []
let opened

function listRuns() {
  const words = byId('search').value.toLowerCase()
  listed = entries.filter(({ run, outcome }) =>
    `${run.name} ${run.gameVersion} ${outcome}`.toLowerCase().includes(words),
  )
  const versions = [...new Set(listed.map(({ run }) => run.gameVersion))]
  const groups = versions.flatMap((version) => [
    element('h2', {}, version || 'No bot joined'),
    ...listed.filter(({ run }) => run.gameVersion === version).map(({ link }) => link),
  ])
  byId('runs').replaceChildren(...groups)
}

function showTotals() {
  const totals = Object.keys(marks).flatMap((name) => {
    const { length } = entries.filter(({ outcome }) => outcome === name)
    return length > 0 ? [element('span', { className: `badge ${name}` }, `${length} ${name}`)] : []
  })
  const warnings = entries.flatMap(({ run }) => run.warnings).length
  if (warnings > 0) totals.push(element('span', { className: 'badge retried' }, `${warnings} warning${warnings > 1 ? 's' : ''}`))
  const starts = entries.flatMap(({ run }) => run.startedAt || [])
  if (starts.length > 0) byId('date').textContent = dateOf(starts.reduce((a, b) => Math.min(a, b)))
  byId('totals').replaceChildren(...totals)
  document.title = `Onlooker: ${totals.map((total) => total.textContent).join(', ') || 'no scenarios'}`
}

/** The run that the address names, or else the first failure. */
function openRun() {
  const entry =
    entries[Number(location.hash.slice(1)) - 1] ??
    entries.find(({ outcome }) => outcome === 'failed') ??
    entries[0]
  if (!entry) return document.querySelector('main').replaceChildren('No scenario was recorded.')
  opened?.timeline.pause()
  opened?.entry.link.removeAttribute('aria-current')
  opened = { entry, ...createRun(report, entry.run) }
  entry.link.setAttribute('aria-current', 'page')
  entry.link.scrollIntoView({ block: 'nearest' })
  document.querySelector('main').replaceChildren(opened.root)
  opened.timeline.keys.f()
}

const turn = (by) => () => listed[listed.indexOf(opened?.entry) + by]?.link.click()
const pageKeys = { j: turn(1), k: turn(-1), '/': () => byId('search').focus() }

addEventListener('keydown', (event) => {
  if (event.target.type === 'search') {
    if (event.key === 'Escape') event.target.blur()
    return
  }
  const action = { ...pageKeys, ...opened?.timeline.keys }[event.key]
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  action()
})
addEventListener('hashchange', openRun)
byId('search').oninput = listRuns
byId('definitions').innerHTML = report.definitions
followPointer(report)
showTotals()
listRuns()
openRun()
