import type { Command } from 'commander'
import type { DoctorFlags } from '../doctor.js'
import { withConfigFlags, withFormatFlag } from '../options.js'

export function register(program: Command): void {
  const command = program
    .command('doctor')
    .description('Try each step of joining a server, and say how to fix the one that fails')
    .argument('[address]', "host[:port] (default: the config's server)")
    .option('--name <name>', "the bot's name", 'Onlooker')
    .option('--timeout <duration>', 'how long each step may take (default: 10s)')
    .option('--no-chat', 'do not say anything in chat')
  withFormatFlag(withConfigFlags(command)).action(async (address: string | undefined, flags: DoctorFlags) => {
    const { showDoctor } = await import('../doctor.js')
    process.exitCode = await showDoctor(address, flags)
  })
}
