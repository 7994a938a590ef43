import type { Command } from 'commander'
import type { CheckTabFlags } from '../check-tab/check-tab.js'
import { list, repeated, withConfigFlags, withFormatFlag } from '../options.js'

export function register(program: Command): void {
  const command = program
    .command('check-tab')
    .description("Compare what players see with what a TAB plugin's config predicts")
    .argument('<folder>', "TAB's folder, such as plugins/TAB")
    .argument('[address]', 'host[:port], or a recording (default: the practice server)')
    .option('--preview', 'draw the prediction and warn of traps, with no server')
    .option('--recording <file>', 'judge a recording, with no server')
    .option('--name <names>', 'the viewers (default: Onlooker1,Onlooker2; a preview has one)', list)
    .option('--group <[player=]group>', "a player's primary group; can be repeated", repeated)
    .option('--permission <[player=]nodes>', 'permissions that a player has; can be repeated', repeated)
    .option('--set <name[@player]=value>', "a placeholder's value; can be repeated", repeated)
    .option('--unchecked <names>', 'placeholders that may show anything, such as online', list)
    .option('--only <parts>', 'check only these, such as header,footer,sorting', list)
    .option('--within <duration>', 'how long the display may lag (default: one refresh interval)')
    .option('--no-minimessage', 'expect MiniMessage tags to stay on screen, as on Spigot and BungeeCord')
    .option('--tab-version <release>', 'the release of TAB (default: tell from the files)')
    .option('--encoding <name>', 'the code page of files that are not Unicode, such as windows-1251')
    .option('--findings-only', 'leave out what matches')
    .option('--strict', 'exit with 1 for warnings too')
    .option('--out <file>', 'with --preview: also write a picture, .png or .svg')
    .option('--record <file>', 'also write a recording')
  withFormatFlag(withConfigFlags(command)).action(
    async (folder: string, address: string | undefined, flags: CheckTabFlags) => {
      const { showCheckTab } = await import('../check-tab/check-tab.js')
      process.exitCode = await showCheckTab(folder, address, flags)
    },
  )
}
