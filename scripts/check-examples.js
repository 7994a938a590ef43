// Type-checks the manual's complete examples, the bots and the scenarios against the built package.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

// Inside the package, so that 'onlooker' resolves through its own exports.
const folder = '.onlooker/examples'
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
)
let count = 0
for (const page of pages) {
  const text = readFileSync(page, 'utf8')
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|js)\n(import [^]*?)^```$/gm)) {
    // Padded, so that an error's line is the page's line.
    const line = text.slice(0, index).split('\n').length
    writeFileSync(`${folder}/${page.replace('/', '-')}-${line}.${language}`, '\n'.repeat(line) + code)
    count++
  }
}

const compilerOptions = {
  strict: true,
  module: 'NodeNext',
  target: 'ES2023',
  types: ['node'],
  noEmit: true,
  skipLibCheck: true,
  checkJs: true,
}
const include = [
  '.',
  '../../bots',
  '../../scenarios',
  '../../test/fixtures/own-vitest/*.ts',
  '../../dist/scenario/vitest.d.ts',
]
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, include }))

const compiler = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')
try {
  execFileSync(process.execPath, [compiler, '--project', folder], { stdio: 'inherit' })
  console.log(`${count} examples, the bots and the scenarios have the right types.`)
} catch {
  process.exitCode = 1
}
rmSync(folder, { recursive: true })
