import { resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { configNames } from '../../config/names.js'
import type { Settings } from '../../config/schema.js'
import type { Target } from '../../config/target.js'
import { filesToWatch } from '../../server/test-server/local-files.js'
import { JoinError, OnlookerError } from '../../support/errors.js'
import { portablePath } from '../../support/files.js'
import { printNotice } from '../../support/notice.js'
import { FileChanges } from './file-changes.js'
import { findScenarioFiles } from './find-files.js'
import type { RunFlags } from './flags.js'
import type { Prepared } from './prepare.js'
import { openServer, runRound } from './round.js'

function jarsOf(settings: Settings): string[] {
  const { startServer, folder } = settings
  if (!startServer) return filesToWatch(settings)
  // Only where plugins lie: a server unpacks jars of its own into other folders as it runs.
  return globSync(['plugins/*.jar', 'mods/*.jar', 'extensions/*.jar', '*.jar'], {
    cwd: resolve(folder, startServer.cwd ?? '.'),
    absolute: true,
  })
}

/** What a running server was started from. */
const serverKeyOf = ({ server, startServer, testServer, gameVersions, permissions }: Settings): string =>
  JSON.stringify(
    [server, startServer, testServer && [testServer, gameVersions, permissions]],
    (_, part: unknown) => (part instanceof RegExp ? String(part) : part),
  )

/** Runs the scenarios again after each change, until the process is stopped. */
export async function watch(
  wanted: readonly string[],
  flags: RunFlags,
  first: Prepared,
  prepareAgain: () => Prepared,
): Promise<never> {
  let prepared = first
  let server: { readonly target?: Target; readonly key: string } | undefined
  const jars = new Set<string>()
  const changes = new FileChanges(() => {
    for (const jar of jarsOf(prepared.settings)) jars.add(jar)
    const configs = flags.config === undefined ? configNames : [flags.config]
    return [...configs.map((name) => resolve(name)), ...jars, ...scenariosNow(wanted)]
  })

  /** The changes that no finished round has covered. */
  let changed: string[] = []
  let hasRun = false
  let needsRestart = false
  const round = async (): Promise<void> => {
    if (changed.length > 0) prepared = prepareAgain()
    const key = serverKeyOf(prepared.settings)
    if (server && (server.key !== key || needsRestart)) {
      if (server.target?.controlUrl) printNotice('Restarting the server.')
      const { target } = server
      server = undefined
      await target?.close()
    }
    needsRestart = false
    server ??= { target: await openServer(prepared, flags), key }
    const isOnlyScenarios = hasRun && changed.every((path) => prepared.files.includes(path))
    const files = isOnlyScenarios ? changed : prepared.files
    await runRound({ ...prepared, files }, flags, server.target, (file) => changes.add(file))
  }

  for (;;) {
    // Vitest leaves the last round's verdict here.
    process.exitCode = undefined
    try {
      await round()
      changed = []
      hasRun = true
    } catch (error) {
      if (!(error instanceof OnlookerError)) throw error
      printNotice(error.message)
      // The server may be what failed, so the next round starts it anew.
      if (error instanceof JoinError) needsRestart = true
    }
    process.exitCode = undefined
    printNotice('Waiting for changes. Ctrl-C stops.')
    const latest = await changes.next()
    printNotice(`\nChanged: ${latest.map(portablePath).join(', ')}`)
    needsRestart ||= latest.some((path) => jars.has(path))
    changed = [...new Set([...changed, ...latest])]
  }
}

function scenariosNow(wanted: readonly string[]): string[] {
  try {
    return findScenarioFiles(wanted)
  } catch {
    // A file that was named is gone, perhaps only while an editor saves it. The next round says so.
    return []
  }
}
