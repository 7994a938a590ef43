#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { exitCodeOf, OnlookerError, UsageError } from '../support/errors.js'
import { printNotice } from '../support/notice.js'
import * as audit from './commands/audit.js'
import * as checkTab from './commands/check-tab.js'
import * as doctor from './commands/doctor.js'
import * as explore from './commands/explore.js'
import * as init from './commands/init.js'
import * as ping from './commands/ping.js'
import * as replay from './commands/replay.js'
import * as run from './commands/run.js'
import * as serve from './commands/serve.js'
import * as snapshot from './commands/snapshot.js'
import * as text from './commands/text.js'
import * as watch from './commands/watch.js'
import { acceptServerFlag, type FormatFlag } from './options.js'
import { guardOutput } from './output-guard.js'

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8')
const program = new Command('onlooker')
  .description('Test what Minecraft players see.')
  .version((JSON.parse(manifest) as { version: string }).version)
  .enablePositionalOptions()
  .exitOverride()

const commands = [init, run, snapshot, watch, replay, audit, explore, checkTab, text, ping, doctor, serve]
for (const command of commands) command.register(program)
program.commands.forEach(acceptServerFlag)

guardOutput(process.stderr)
program.hook('preAction', (_, command) => {
  // The reporters of `run` may give CI commands of their own, and `text` prints nothing but the user's text.
  if (!['run', 'text'].includes(command.name()))
    guardOutput(process.stdout, command.opts<FormatFlag>().format)
})

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : UsageError.exitCode
  else if (error instanceof OnlookerError) {
    printNotice(error.message)
    process.exitCode = exitCodeOf(error)
  } else throw error
}
