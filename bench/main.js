// Measures Onlooker beside its peers and prints a Markdown table. docs/performance.md has the method.
import { availableParallelism, cpus } from 'node:os'
import { Argument, InvalidArgumentError, program } from 'commander'
import { measures } from './measures/index.js'

function count(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number from 1.')
}

program
  .name('npm run bench --')
  .addArgument(new Argument('[measures...]', 'default: all').choices(Object.keys(measures)))
  .option('--quick', 'smaller loads, for tuning; the targets are not set for these')
  .option('--rounds <count>', 'how often to alternate the processes; the median counts', count, 1)
  .parse()

const rows = []
for (const name of program.args.length > 0 ? program.args : Object.keys(measures)) {
  process.stderr.write(`Measuring ${name}\n`)
  rows.push(...(await measures[name](program.opts())))
}

console.log(`\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`)
console.log('| Measure | Onlooker | Compared with | Result | Target | Met |\n|---|---|---|---|---|---|')
for (const { measure, ours, peer, result, target, met } of rows) {
  console.log(`| ${[measure, ours, peer, result, target, met ? 'yes' : 'no'].join(' | ')} |`)
}
if (rows.some(({ met }) => !met)) process.exitCode = 1
