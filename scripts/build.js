// Compiles src into dist, and copies the files that the compiler does not know.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'

const compiler = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [compiler], { stdio: 'inherit' })
cpSync('src', 'dist', { recursive: true, filter: (path) => !path.endsWith('.ts') })
chmodSync('dist/cli/main.js', 0o755)
