import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/**
 * Starts a lobby of `size` strangers. Each bot is sent `perSecond` updates, or a `burst` of them when it joins.
 * `wrongRow` and the practice server's `faults` plant what a check must find.
 */
export async function startLobby(options) {
  const child = fork(new URL('server.js', import.meta.url), [JSON.stringify(options)], { execArgv: [] })
  const exit = new AbortController()
  child.once('exit', () => exit.abort(new Error('The lobby has stopped.')))
  const answer = async () => (await once(child, 'message', { signal: exit.signal }))[0]
  const { address } = await answer()
  return {
    address,
    /** Has one bot sent something, and resolves once it has read that. */
    async send(name, command, ...args) {
      child.send({ command, name, args })
      const { result, isOnline } = await answer()
      if (!isOnline) throw new Error(`${name} is not in the lobby.`)
      return result
    },
    close: () => child.disconnect(),
  }
}

/** Runs `work` in a new folder that holds these files. */
export async function withFiles(files, work) {
  const folder = mkdtempSync(join(tmpdir(), 'onlooker-bench-'))
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), content)
    }
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** A TAB folder that describes the lobby while its header starts with this word. */
export const tabFiles = (word) => ({
  'config.yml': `header-footer: { enabled: true, designs: { all: { header: ["${word} %online%"] } } }
tablist-name-formatting: { enabled: true }
scoreboard-teams: { enabled: true, enable-collision: false, sorting-types: ["GROUPS:admin,default"] }
config-version: 7
`,
  'groups.yml': '_DEFAULT_: { tabprefix: "%rank%", tagprefix: "%rank%" }\n',
})

/** No client can know a rank. */
export const tabOptions = { unchecked: ['rank'] }
