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
    .option('--undo <command>', 'how to stop hiding at the end (default: the usual ways are tried)')
    .option(
      '--setup <command>',
      'a command for the player before hiding, or "Bob: /spawn"; can be repeated',
      repeated,
    )
    .option(
      '--also <command>',
      'a further command for the hidden player, such as /kill; can be repeated',
      repeated,
    )
    .option(
      '--as-viewer <command>',
      'a command for the viewer, such as "/whois {nick}"; can be repeated',
      repeated,
    )
    .option('--probes <file>', 'a program that calls defineProbe; can be repeated', repeated)
    .option('--skip <probes>', 'steps to leave out, such as "late viewer,rejoin"', list)
    .option('--late-viewer <name>', 'the bot that joins afterwards', 'Latecomer')
    .option('--accept <surfaces>', 'known leaks that do not fail the audit, such as uuid,status', list)
    .option('--strict', 'also fail on leaks that only a modified client could read')
    .option(
      '--settle <duration>',
      'how long the server gets after a join; twice that for a reply or a quit',
      '600ms',
    )
    .option('--style <style>', "the practice server's nick style")
    .option('--fault <names>', 'faults for the practice server to plant', list)
    .option('--record <file>', 'also write a recording')
  withFormatFlag(withConfigFlags(command)).action(async (address: string | undefined, flags: AuditFlags) => {
    const { audit } = await import('../audit/audit.js')
    process.exitCode = await audit(address, flags)
  })
}
