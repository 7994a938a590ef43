// Compiles src into dist, copies the files that the compiler does not know, writes the JSON Schemas, and joins the start-up paths.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const compiler = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')

rmSync('dist', { recursive: true, force: true })
execFileSync(process.execPath, [compiler], { stdio: 'inherit' })
cpSync('src', 'dist', { recursive: true, filter: (path) => !path.endsWith('.ts') })

const { jsonSchemas } = await import(pathToFileURL('dist/scenario/yaml/json-schemas.js').href)
mkdirSync('schemas', { recursive: true })
for (const [name, schema] of Object.entries(jsonSchemas()))
  writeFileSync(`schemas/${name}`, JSON.stringify(schema))

// Node takes about a millisecond to load a module, and `--help` and `text` would load a hundred.
for (const entry of ['dist/cli/main.js', 'dist/cli/text/convert.js']) await inlineStaticImports(entry)
chmodSync('dist/cli/main.js', 0o755)

/** What is imported lazily stays so, and the error classes stay single, since `instanceof` reads them. */
async function inlineStaticImports(entry) {
  const keepApart = ({ path, resolveDir, kind }) => {
    const target = resolve(resolveDir, path)
    if (kind !== 'dynamic-import' && target !== resolve('dist/support/errors.js')) return undefined
    return { path: `./${relative(dirname(entry), target).replaceAll('\\', '/')}`, external: true }
  }
  await build({
    entryPoints: [entry],
    outfile: entry,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [{ name: 'keep-apart', setup: (plugin) => plugin.onResolve({ filter: /^\./ }, keepApart) }],
  })
}
