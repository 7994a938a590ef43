import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { configNames } from '../config/names.js'
import { writeWhole } from '../support/write-whole.js'
import { print } from './print.js'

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

const starterFiles: Readonly<Record<string, string>> = {
  'onlooker.config.ts': `import { defineConfig } from 'onlooker'

export default defineConfig({
  version: 1,

  // With no server named, a practice server starts. Yours needs online-mode=false.
  // server: '127.0.0.1:25565',

  // Each scenario runs once on each version. By default the server is asked.
  // gameVersions: ['1.8.8', '1.21.11'],

  // The plugins whose messages become events: nicked, essentialsx, bookshelf.
  dialects: ['nicked'],

  // What may be a slip in a scenario fails it, and is not only a warning.
  strict: true,

  timeouts: { expect: '5s', never: '1s' },
})
`,

  'scenarios/nick.scenario.ts': `import { expect, scenario } from 'onlooker'

scenario('a nick replaces the real name', async ({ join, cleanUp }) => {
  const [alice, bob] = await join('Alice', 'Bob')
  // Your own server may keep the nick, so it is taken off however the scenario ends.
  cleanUp(async ({ join }) => {
    const [alice] = await join('Alice')
    await alice.unnick()
  })
  await expect(bob.tab).toShow('Alice')

  await alice.send('/nick Shadow')

  await expect(bob.tab).toShow('Shadow')
  await expect(bob.nametagOf(alice)).toShow('Shadow')
  await expect(bob.tab).neverToShow('Alice')
})
`,

  'scenarios/chat.scenario.yaml': `${schemaHint('scenario')}version: 1
name: Chat shows the nick
players: [Alice, Bob]
steps:
  - Alice: { send: /nick Shadow }
  - Bob: { sees: { tab: Shadow } }
  - Alice: { send: hello }
  - Bob: { sees: { chat: '<Shadow> hello' } }
  - Bob: { never: { chat: Alice } }
  - Alice: { unnick: true }
`,

  ...projectFiles,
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

export function init(folder: string): void {
  writeMissing(folder, starterFiles)
  printNext(folder)
}
