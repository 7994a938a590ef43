import { type Command, Option } from 'commander'
import { list, withFormatFlag } from '../options.js'
import type { ReplayFlags } from '../replay/replay.js'

const questions = ['events', 'problems', 'leaks', 'traffic', 'report', 'scenario']

/** A flag that asks for something else than the view, and so goes with no other such flag. */
function question(flags: string, description: string, alsoNotWith: readonly string[] = []): Option {
  const option = new Option(flags, description)
  const others = questions.filter((name) => name !== option.attributeName())
  return option.conflicts([...others, 'out', 'only', ...alsoNotWith])
}

export function register(program: Command): void {
  const command = program
    .command('replay')
    .description("Print a recording's view, events, problems, leaks or traffic, or make its report")
    .argument('<files...>', 'a recording; with --report, any number of recordings or folders of them')
    .option(
      '--at <time>',
      "stop this long after the start, such as 2.5s (default: a scenario's verdict, or the end)",
    )
    .option('--viewer <name>', 'the bot whose side to show')
    .option('--only <surfaces>', 'show only these, such as tab,sidebar', list)
    .option('--out <file>', 'also write the view as a picture, .png or .svg')
    .addOption(question('--events', 'print the events'))
    .addOption(
      new Option('--type <types>', 'print only these events, such as chat,player.join')
        .argParser(list)
        .implies({ events: true })
        .conflicts([...questions.slice(1), 'out', 'only']),
    )
    .addOption(question('--problems', 'print the packets that a vanilla client would reject'))
    .addOption(
      question('--leaks [name]', 'print where real names reached a bot (default: of all who took a nick)'),
    )
    .addOption(question('--traffic', 'print packets and bytes a second for each surface'))
    .addOption(
      question('--report [file]', 'write an HTML report (default: .onlooker/report.html)', ['at', 'viewer']),
    )
    .addOption(
      question('--scenario <file>', 'write what the bots did and saw as a .scenario.yaml or .scenario.ts', [
        'viewer',
      ]),
    )
    .option('--dialect <names>', 'plugins whose messages to read (default: those of the recording)', list)
    .option('--config <file>', 'the config file (default: onlooker.config.ts or .yaml, if there is one)')
  withFormatFlag(command).action(async (files: string[], flags: ReplayFlags) => {
    const { replay } = await import('../replay/replay.js')
    await replay(files, flags)
  })
}
