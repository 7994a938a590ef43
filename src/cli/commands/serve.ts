import { type Command, InvalidArgumentError, Option } from 'commander'
import { type Fault, faultDescriptions, faultNames } from '../../practice/faults.js'
import type { PracticeOptions } from '../../practice/server.js'
import { styleNames } from '../../practice/styles.js'
import { print } from '../print.js'

type Flags = PracticeOptions & { readonly fault?: Fault[] }

export function register(program: Command): void {
  program
    .command('serve')
    .description('Run the practice server on 127.0.0.1 until Ctrl-C')
    .option('--port <port>', 'the port, or 0 for any free one', wholeNumber(65_535), 25565)
    .option('--game-version <version>', 'the only version that may join (default: any supported one)')
    .option('--seed <number>', 'decides random nicks (default: 1)', wholeNumber(Number.MAX_SAFE_INTEGER))
    .addOption(
      new Option(
        '--style <style>',
        'the nick plugin to imitate (default: nicked; with a fault, leak-free)',
      ).choices(styleNames),
    )
    .addOption(
      new Option(
        '--moderation <plugin>',
        'whose moderation commands to offer (default: essentialsx)',
      ).choices(['essentialsx', 'bookshelf']),
    )
    .option('--keep-nicks', 'keep a nick across a rejoin, whatever the style')
    .option(
      '--no-change-player-list',
      'essentialsx: show a nick in chat alone, as the real plugin does by default',
    )
    .option('--nickname-prefix <text>', 'essentialsx: what comes before a nick (default: ~)')
    .option(
      '--afk-list-name <text>',
      'essentialsx: the list name of a player who is AFK, with {PLAYER} or {USERNAME}',
    )
    .option('--real-names-on-list', 'essentialsx: /list gives the real name after a nick')
    .option('--nick-cooldown <duration>', 'essentialsx: the wait between two uses of /nick')
    .option(
      '--no-unmute-command',
      'essentialsx moderation: only a second /mute lifts a mute, as with the real plugin',
    )
    .option('--fault <names>', 'misbehave in these ways; repeat it, or separate them with commas', addFaults)
    .addHelpText('after', faultHelp)
    .action(serve)
}

async function serve({ fault, ...flags }: Flags): Promise<void> {
  const { startPracticeServer } = await import('../../practice/server.js')
  const server = await startPracticeServer({ ...flags, faults: fault })
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  print(`The practice server is listening on ${server.address}`)
  await stopped
  await server.close()
}

function wholeNumber(largest: number): (typed: string) => number {
  return (typed) => {
    if (/^\d+$/.test(typed) && Number(typed) <= largest) return Number(typed)
    throw new InvalidArgumentError(`Give a whole number from 0 to ${largest}.`)
  }
}

function addFaults(typed: string, earlier: Fault[] = []): Fault[] {
  const added = typed.split(',').map((name) => {
    const fault = faultNames.find((known) => known === name.trim())
    if (fault) return fault
    throw new InvalidArgumentError(`There is no fault "${name}". The faults are: ${faultNames.join(', ')}.`)
  })
  return [...earlier, ...added]
}

function faultHelp(): string {
  const rows = faultNames.map((name) => `  ${name.padEnd(19)}${faultDescriptions[name]}`)
  return ['', 'Faults:', ...rows].join('\n')
}
