import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test('onlooker/text imports no package, so it loads no network code or game data', () => {
  const folder = new URL('../../src/text/', import.meta.url)
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  )
  const sources = files.map((file) => readFileSync(new URL(file, folder), 'utf8')).join('\n')
  const outside = [...sources.matchAll(/(?:\} from|import\(?) ?'([^.'][^']*)'/g)].map(([, name]) => name)

  expect(outside).toEqual(['node:util'])
})
