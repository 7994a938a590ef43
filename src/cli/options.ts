import { type Command, Option } from 'commander'
import type { ConfigOptions } from '../config/overlay.js'
import { list } from '../support/list.js'

export { list }

export type ConfigFlags = Omit<ConfigOptions, 'server'>

export interface FormatFlag {
  readonly format: 'text' | 'json'
}

export function withConfigFlags(
  command: Command,
  versionHelp = 'the version to join as (default: ask the server)',
): Command {
  return command
    .option('--game-version <version>', versionHelp)
    .option(
      '--dialect <names>',
      'plugins whose messages to read: nicked, essentialsx, carbon, hexnicks, styled-nicknames, bookshelf',
      list,
    )
    .option('--config <file>', 'the config file (default: onlooker.config.ts or .yaml, if there is one)')
}

/** `run` has `--server`, so people try it wherever an address may go. */
export function acceptServerFlag(command: Command): void {
  const place = command.registeredArguments.findIndex(
    (argument) => argument.name() === 'address' && !argument.required,
  )
  if (place < 0) return
  command.addOption(new Option('--server <address>').hideHelp()).hook('preAction', () => {
    command.processedArgs[place] ??= command.opts<{ server?: string }>().server
  })
}

export function withFormatFlag(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'how to print results').choices(['text', 'json']).default('text'),
  )
}

/** For a flag that can be repeated, and whose values may hold commas. */
export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value]
