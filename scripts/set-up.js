// Lets `npm start` and `npm test` work in a fresh clone: installs and builds whatever is out of date.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const run = (command) => execSync(command, { stdio: 'inherit' })

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // The `prepare` script builds as part of the install.
  run('npm ci --include=dev --loglevel=error')
}

const sources = readdirSync('src', { recursive: true }).map((path) => join('src', path))
if (Math.max(...sources.map(changedAt)) > changedAt('dist/cli/main.js')) run('npm run --silent build')
