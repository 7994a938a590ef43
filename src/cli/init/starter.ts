import { printNext, projectFiles, schemaHint, writeMissing } from './files.js'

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

export function init(folder: string): void {
  writeMissing(folder, starterFiles)
  printNext(folder)
}
