import type { Command } from 'commander'
import { list, repeated, withConfigFlags, withFormatFlag } from '../options.js'
import type { WatchFlags } from '../watch/watch.js'

export function register(program: Command): void {
  const command = program
    .command('watch')
    .description('Show the display live and type in chat; print events when piped')
    .argument('[address]', 'host[:port] (default: the practice server)')
    .option('--name <name>', "a bot's name; repeat it for more bots (default: Onlooker)", list)
    .option('--for <duration>', 'leave after this long, such as 5s (default: stay until Ctrl-C)')
    .option('--send <text>', 'chat or a command for the first bot; can be repeated', repeated)
    .option('--type <types>', 'show only these events, such as chat,player.join', list)
    .option('--record <file>', 'also write a recording')
  withFormatFlag(withConfigFlags(command)).action(async (address: string | undefined, flags: WatchFlags) => {
    const { watch } = await import('../watch/watch.js')
    await watch(address, flags)
  })
}
