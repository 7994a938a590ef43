import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { configNames } from '../../config/names.js'
import { writeWhole } from '../../support/write-whole.js'
import { print } from '../print.js'

/** The first line of a YAML file, by which an editor completes and checks it. */
export const schemaHint = (schema: 'config' | 'scenario'): string =>
  `# yaml-language-server: $schema=${schema === 'scenario' ? '../' : ''}node_modules/onlooker/schemas/${schema}.json\n`

export const projectFiles: Readonly<Record<string, string>> = {
  'tsconfig.json': `{
  "compilerOptions": {
    "target": "ES2023",
    "module": "preserve",
    "strict": true,
    "noEmit": true,
    "skipLibCheck": true
  },
  "include": ["onlooker.config.ts", "scenarios"]
}
`,
  '.gitignore': 'node_modules\n.onlooker\n',
}

/** The file of this name in the folder. Any config stands for the others, since a new one would hide it. */
export function existing(folder: string, name: string): string | undefined {
  const rivals = configNames.includes(name) ? configNames : [name]
  return rivals.map((rival) => join(folder, rival)).find((path) => existsSync(path))
}

/** Writes the files that are not there yet. It overwrites nothing. */
export function writeMissing(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, content] of Object.entries(files)) {
    const kept = existing(folder, name)
    if (kept === undefined) writeWhole(join(folder, name), content)
    print(kept === undefined ? `Wrote ${join(folder, name)}` : `Kept  ${kept}`)
  }
}

export function printNext(folder: string, flags = ''): void {
  print(`\nNext: ${folder === '.' ? '' : `in ${folder}, `}npx onlooker run${flags}`)
}
