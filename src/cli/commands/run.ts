import { type Command, InvalidArgumentError, Option } from 'commander'
import { list, withConfigFlags } from '../options.js'
import type { RunFlags } from '../run/flags.js'

function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.')
  return Number(value)
}

function count(value: string): number {
  if (wholeNumber(value) === 0) throw new InvalidArgumentError('It must be 1 or more.')
  return Number(value)
}

function shard(value: string): string {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(value) ?? []
  if (Number(index) >= 1 && Number(index) <= Number(count)) return value
  throw new InvalidArgumentError('Write it as 1/3, 2/3 or 3/3.')
}

export function register(program: Command): void {
  const command = program
    .command('run')
    .description('Run *.scenario.ts and *.scenario.yaml files')
    .argument('[files...]', 'files, folders or parts of file names (default: all below this folder)')
    .option('--server <address>', 'host[:port] (default: the practice server)')
  withConfigFlags(command, 'a version, or a comma-separated list to run on each (default: ask the server)')
    .option('-t, --test-name-pattern <pattern>', 'only the scenarios whose name matches')
    .addOption(new Option('--testNamePattern <pattern>').hideHelp())
    .option('--retry <times>', 'try a failed scenario again', wholeNumber)
    .addOption(new Option('--retries <times>').argParser(wholeNumber).hideHelp())
    .addOption(
      new Option('--repeat <times>', 'run each scenario this often; it fails if any run does')
        .argParser(count)
        .conflicts(['retry', 'retries', 'mergeReports']),
    )
    .addOption(
      new Option('--list', 'name the scenarios, and run none').conflicts(['watch', 'shard', 'mergeReports', 'report', 'reporter', 'outputFile']),
    )
    .addOption(
      new Option('--watch', 'keep the server up, and run again when a file changes').conflicts(['mergeReports', 'shard']),
    )
    .option('--bail <failures>', 'stop after this many failures', wholeNumber)
    .option(
      '--reporter <names>',
      "Vitest's reporters: tree, verbose, dot, junit, json, tap, blob, github-actions",
      list,
    )
    .option(
      '--output-file <file>',
      'where a junit, json or blob reporter writes; or junit=a.xml,json=b.json',
      list,
    )
    .addOption(new Option('--outputFile <file>').argParser(list).hideHelp())
    .addOption(new Option('--format <format>', 'json is short for --reporter json').choices(['text', 'json']))
    .option('--shard <part>', 'run one part of the files, such as 1/3', shard)
    .option('--merge-reports [folder]', "join the shards' blob reports (default: .vitest-reports)")
    .option('-u, --update', 'rewrite stored screens')
    .option('--style <style>', "the practice server's nick style")
    .option('--fault <names>', 'faults for the practice server to plant', list)
    .option('--seed <number>', "the practice server's seed", wholeNumber)
    .option(
      '--record [folder]',
      'keep a recording of every scenario, not only of failures (default: .onlooker/recordings)',
    )
    .option('--no-record', 'keep no recordings')
    .option(
      '--replay [recordings]',
      'judge the scenarios from a folder of recordings, or one, with no server',
    )
    .option('--report [file]', 'write an HTML report (default: .onlooker/report.html)')
    .action(async (files: string[], flags: RunFlags) => {
      // Vitest colours a pipe too, and decides as it loads.
      const { wantsColor } = await import('../../render/ansi-text.js')
      if (!wantsColor()) process.env.NO_COLOR = '1'
      const { run } = await import('../run/run.js')
      // If a closed pipe ends the run early, it must not pass.
      process.stdout.prependListener('error', () => (process.exitCode = 1))
      process.exitCode = await run(files, flags)
    })
}
