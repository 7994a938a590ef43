import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import type { Report } from './report-types.js'

/** In the order in which they need each other. */
const scripts = [
  'dom.js',
  'address.js',
  'screens.js',
  'log.js',
  'findings.js',
  'scale.js',
  'timeline.js',
  'run.js',
  'main.js',
]

// A browser hashes a script after turning its line ends into line feeds.
const pageFile = (name: string): string =>
  readFileSync(new URL(`page/${name}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n')

/** One page that needs no other file and no network. A server's text enters it only inside the packed data. */
export function htmlReport(report: Report): string {
  // The modules share one scope once they are joined, and have no need of their imports.
  const script = scripts.map((name) => pageFile(name).replace(/^import .*\n|^export /gm, '')).join('\n')
  const slots = new Map([
    ['hash', createHash('sha256').update(script).digest('base64')],
    ['style', `<style>${pageFile('style.css')}</style>`],
    [
      'data',
      `<script id="data" type="text/plain">${gzipSync(JSON.stringify(report)).toString('base64')}</script>`,
    ],
    ['script', `<script type="module">${script}</script>`],
  ])
  return pageFile('index.html').replace(/\{\{(\w+)\}\}/g, (slot, name: string) => slots.get(name) ?? slot)
}
