import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { badPorts, badServers } from '../link/bad-servers.js'
import { listen, serve } from '../link/scripted-server.js'

const source = (file: string) => JSON.stringify(fileURLToPath(new URL(`../../src/${file}`, import.meta.url)))

// It prints nothing but the reasons, and nothing ends it: a handle left open would time the test out.
const client = `
  const { openLink } = await import(${source('link/open.ts')})
  const { Observer } = await import(${source('observe/observer.ts')})
  const reasonOf = (server) => new Promise((resolve) => {
    const observer = new Observer()
    const note = (entry) => { observer.feed(entry); if (entry.kind === 'closed') resolve(entry.reason) }
    openLink({ server, name: 'Alice', joinTimeout: '15s' }, { note, view: () => observer.view })
      .catch((error) => resolve(error.message))
  })
  console.log(JSON.stringify(await Promise.all(process.argv.slice(1).map(reasonOf))))`

test('under a 512 MB heap, every bad server at once ends in its message, with no noise and no handle left', async () => {
  const servers = await Promise.all([
    ...badPorts.map(([, behave]) => listen(behave)),
    ...badServers.map(([, script]) => serve('1.21.11', script)),
  ])
  const flags = ['--max-old-space-size=512', '--import', 'tsx', '--input-type=module', '-e', client]

  const { stdout, stderr } = await promisify(execFile)(process.execPath, [
    ...flags,
    ...servers.map(({ address }) => address),
  ])

  expect(JSON.parse(stdout)).toEqual(
    [...badPorts, ...badServers].map(([, , message]) => expect.stringMatching(message)),
  )
  expect(stderr).toBe('')
})
