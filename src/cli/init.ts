import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { configNames } from '../config/names.js'
import { writeWhole } from '../support/write-whole.js'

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

  'scenarios/chat.scenario.yaml': `version: 1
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

  '.gitignore': 'node_modules\n.onlooker\n',
}

/** Writes the starter files that are not there yet. It overwrites nothing. */
export function init(folder: string): void {
  for (const [name, content] of Object.entries(starterFiles)) {
    // A new config would hide one that has another ending.
    const rivals = configNames.includes(name) ? configNames : [name]
    const existing = rivals.map((rival) => join(folder, rival)).find((path) => existsSync(path))
    if (existing === undefined) writeWhole(join(folder, name), content)
    process.stdout.write(existing === undefined ? `Wrote ${join(folder, name)}\n` : `Kept  ${existing}\n`)
  }
  process.stdout.write(`\nNext: ${folder === '.' ? '' : `in ${folder}, `}npx onlooker run\n`)
}
