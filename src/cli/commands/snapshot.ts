import type { Command } from 'commander'
import { list, repeated, withConfigFlags, withFormatFlag } from '../options.js'
import type { SnapshotFlags } from '../snapshot.js'

export function register(program: Command): void {
  const command = program
    .command('snapshot')
    .description('Join, wait for the display to settle, and print it')
    .argument('[address]', 'host[:port] (default: the practice server)')
    .option('--name <name>', "the bot's name", 'Onlooker')
    .option('--send <text>', 'chat or a command to send first; can be repeated', repeated)
    .option('--settle <duration>', 'how long the display must stay the same', '1s')
    .option('--only <surfaces>', 'show only these, such as tab,sidebar', list)
    .option('--out <file>', 'also write a picture, .png or .svg')
    .option('--record <file>', 'also write a recording')
  withFormatFlag(withConfigFlags(command)).action(
    async (address: string | undefined, flags: SnapshotFlags) => {
      const { snapshot } = await import('../snapshot.js')
      await snapshot(address, flags)
    },
  )
}
