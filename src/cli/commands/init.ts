import { type Command, Option } from 'commander'
import type { LearnFlags } from '../init/learned.js'
import { repeated } from '../options.js'

export function register(program: Command): void {
  program
    .command('init')
    .description('Write a config file and scenarios to start from, or learn them from your nick plugin')
    .argument('[folder]', 'where to write them', '.')
    .option('--server <address>', 'learn the plugin on this running server')
    .addOption(new Option('--jar <file>', 'learn it on a throwaway server from this jar').conflicts('server'))
    .option('--plugin <file>', 'a plugin for that server, as a path or a glob; can be repeated', repeated)
    .option('--accept-eula', 'say that you agree to https://aka.ms/MinecraftEULA')
    .option('--learn', 'learn it on the server that your config names')
    .option('--command <command>', 'how to take a nick, such as "/disguise {nick}" (default: look for it)')
    .option('--undo <command>', 'how to take it off, such as /undisguise')
    .option('--real-name <command>', 'how to ask who is behind a nick, such as "/whois {name}"')
    .option('--player <name>', 'the bot that takes the nick; it needs the permission (default: Alice)')
    .option('--viewer <name>', 'the bot that looks; it should be an ordinary player (default: Bob)')
    .option('--nick <nick>', 'the nick to ask for (default: Shadow)')
    .option('--game-version <version>', 'the version to join as (default: ask the server)')
    .action(async (folder: string, flags: LearnFlags) => {
      if (Object.keys(flags).length === 0) (await import('../init/starter.js')).init(folder)
      else await (await import('../init/learned.js')).initLearned(folder, flags)
    })
}
