import type { Command } from 'commander'
import { withFormatFlag } from '../options.js'
import type { PingFlags } from '../ping.js'

export function register(program: Command): void {
  const command = program
    .command('ping')
    .description("Show a server's entry in the multiplayer list")
    .argument('<address>', 'host[:port]')
    .option('--game-version <version>', 'the version to ask as (default: the newest)')
    .option('--profile <path>', 'compare it with an AdvancedServerList profile, or a folder of them')
    .option('--timeout <duration>', 'how long to wait for the answer', '5s')
  withFormatFlag(command).action(async (address: string, flags: PingFlags) => {
    const { showPing } = await import('../ping.js')
    await showPing(address, flags)
  })
}
