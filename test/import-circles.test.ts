import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { expect, test } from 'vitest'

type Graph = Map<string, string[]>

/** Type imports, re-exports and `import()` count too. */
function importsOf(file: string, source: string): string[] {
  return ts
    .preProcessFile(source)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'))
}

function circlesIn(graph: Graph): string[] {
  const circles: string[] = []
  const done = new Set<string>()
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) {
      for (const next of new Set(graph.get(file))) visit(next, [...path, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) visit(file, [])
  return circles
}

function sourceGraph(): Graph {
  const cwd = fileURLToPath(new URL('../src', import.meta.url))
  return new Map(
    globSync('**/*.ts', { cwd })
      .sort()
      .map((file) => [file, importsOf(file, readFileSync(`${cwd}/${file}`, 'utf8'))]),
  )
}

test('no files import each other in a circle', () => {
  expect(circlesIn(sourceGraph())).toEqual([])
})

test('a circle is found through a type import, a re-export and a lazy import', () => {
  const sources = {
    'a/one.ts': "import type { Two } from '../two.js'",
    'two.ts': "export * from './three.js'",
    'three.ts': "await import('./a/one.js')",
  }
  const graph = new Map(Object.entries(sources).map(([file, source]) => [file, importsOf(file, source)]))

  expect(circlesIn(graph)).toEqual(['a/one.ts > two.ts > three.ts > a/one.ts'])
})
