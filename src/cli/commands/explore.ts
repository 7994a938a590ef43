import type { Command } from 'commander'
import type { ExploreFlags } from '../explore/explore.js'
import { list, repeated, withConfigFlags, withFormatFlag } from '../options.js'

export function register(program: Command): void {
  const command = program
    .command('explore')
    .description(
      'Search for bugs with random sequences of nicks, quits and joins, and write each as a scenario',
    )
    .argument('[address]', 'host[:port] (default: the practice server)')
    .option('--seed <number>', 'decides the sequences (default: a new one each time)', Number)
    .option('--for <duration>', 'how long to search (default: 60s)')
    .option('--steps <number>', 'stop after so many steps', Number)
    .option('--vanish [command]', 'also vanish and reappear (default: "/vanish")')
    .option('--also <command>', 'a further command for a player, such as /kill; can be repeated', repeated)
    .option('--console <command>', 'a console command, with {player} for the name; can be repeated', repeated)
    .option('--command <command>', 'how to take a nick (default: "/nick {nick}")')
    .option('--undo <command>', 'how to take it off (default: "/unnick", or as the dialect says)')
    .option('--nick <nicks>', 'the nicks to ask for', list)
    .option(
      '--player <names>',
      'the one or two bots that act; they need the permissions (default: Alice,Carol)',
      list,
    )
    .option('--viewer <name>', 'the bot that looks all along; it should be an ordinary player (default: Bob)')
    .option('--late-viewer <name>', 'the bot that keeps joining afresh (default: Latecomer)')
    .option(
      '--accept <findings>',
      'known findings that do not fail the search, such as hidden,undo:skin',
      list,
    )
    .option('--strict', 'also count leaks that only a modified client could read')
    .option('--no-new-names', 'confirm findings without players whom the server has never seen')
    .option('--out <folder>', 'where scenarios and recordings go (default: .onlooker/explore)')
    .option('--style <style>', "the practice server's nick style")
    .option('--fault <names>', 'faults for the practice server to plant', list)
  withFormatFlag(withConfigFlags(command)).action(
    async (address: string | undefined, flags: ExploreFlags) => {
      const { exploreCommand } = await import('../explore/explore.js')
      process.exitCode = await exploreCommand(address, flags)
    },
  )
}
