import type { Command } from 'commander'
import type { TextFlags } from '../text/convert.js'

export function register(program: Command): void {
  program
    .command('text')
    .description('Convert text between formats, or preview it in colour')
    .argument('[input]', 'the text; leave it out, or give -, to read standard input')
    .option('--from <format>', 'the format of the input', 'minimessage')
    .option('--to <format>', 'a format to write, or preview, or ansi to keep colour in a pipe', 'preview')
    .option('--game-version <version>', 'write what this version can show, with its JSON key names')
    .option('--strict', 'refuse MiniMessage that leaves a tag open')
    .addHelpText(
      'after',
      `
Formats: minimessage, legacy, section, json, plain, tab, tab-minimessage, quicktext, markdown

Examples:
  onlooker text '<gradient:gold:red>Welcome'
  onlooker text '&a&lVIP &7Alice' --from legacy --to minimessage`,
    )
    .action(async (input: string | undefined, flags: TextFlags) => {
      const { runText } = await import('../text/convert.js')
      await runText(input, flags)
    })
}
