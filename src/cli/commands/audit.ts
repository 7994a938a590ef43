import { type Command, Option } from 'commander'
import type { AuditFlags } from '../audit/audit.js'
import { list, repeated, withConfigFlags, withFormatFlag } from '../options.js'

export function register(program: Command): void {
  const command = program
    .command('audit')
    .description('Nick one bot, and report where its real name still reaches another')
    .argument('[address]', 'host[:port] (default: the practice server)')
    .option('--player <name>', 'the bot that hides; it needs the permission', 'Alice')
    .option('--viewer <name>', 'the bot that looks; it should be an ordinary player', 'Bob')
    .option('--nick <nick>', 'the nick to ask for', 'Shadow')
    .addOption(new Option('--vanish', 'vanish instead, and report whatever remains').conflicts('nick'))
    .option('--command <command>', 'how to hide (default: "/nick {nick}", or "/vanish")')
    .option(
      '--also <command>',
      'a further command for the hidden player, such as /kill; can be repeated',
      repeated,
    )
    .option('--late-viewer <name>', 'the bot that joins afterwards', 'Latecomer')
    .option('--accept <surfaces>', 'known leaks that do not fail the audit, such as uuid,status', list)
    .option('--strict', 'also fail on leaks that only a modified client could read')
    .option('--settle <duration>', 'how long the display must be still after each step', '600ms')
    .option('--style <style>', "the practice server's nick style")
    .option('--fault <names>', 'faults for the practice server to plant', list)
    .option('--record <file>', 'also write a recording')
  withFormatFlag(withConfigFlags(command)).action(async (address: string | undefined, flags: AuditFlags) => {
    const { audit } = await import('../audit/audit.js')
    process.exitCode = await audit(address, flags)
  })
}
