#!/usr/bin/env node
import { readdirSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { exitCodeOf, OnlookerError, UsageError } from '../support/errors.js'
import { printable } from '../support/printable.js'

const program = new Command('onlooker').description('Test what Minecraft players see.').exitOverride()

for (const file of readdirSync(new URL('commands', import.meta.url))) {
  if (file.endsWith('.d.ts')) continue
  const command = (await import(`./commands/${file}`)) as { register(program: Command): void }
  command.register(program)
}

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
    process.stderr.write(`${printable(error.message)}\n`)
    process.exitCode = exitCodeOf(error)
  } else throw error
}
