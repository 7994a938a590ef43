import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { convertPathToPattern } from 'tinyglobby'
import type { ViteUserConfig } from 'vitest/config'
import type { TestUserConfig } from 'vitest/node'
import { planVariable } from '../../scenario/run-plan.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { messageOf, UsageError } from '../../support/errors.js'
import { escapeRegex } from '../../support/escape-regex.js'
import { readTextFile } from '../../support/text-file.js'
import { isYaml } from './find-files.js'
import type { RunFlags } from './flags.js'
import { JUnit } from './junit.js'
import type { Prepared } from './prepare.js'
import { moduleIdOf, realPath } from './real-path.js'
import { Scrubber } from './scrubber.js'

const reporterNames = [
  'verbose',
  'default',
  'dot',
  'tree',
  'junit',
  'json',
  'tap',
  'tap-flat',
  'blob',
  'github-actions',
]
const writesFile = ['junit', 'json', 'blob']

const ownFolder = realPath(fileURLToPath(new URL('../..', import.meta.url)))
const own = (path: string): string => `${ownFolder}/${path}`

/** Vitest's settings for a run. A Vitest config of the user's is for their other tests, and is not read. */
export function testOptions({ files, setupFiles, plan }: Prepared, flags: RunFlags): TestUserConfig {
  return {
    config: false,
    watch: false,
    root: realPath('.'),
    runner: own('cli/run/runner.js'),
    include: files.map(convertPathToPattern),
    exclude: [],
    setupFiles,
    // One worker keeps scenarios apart, and loads each game version once. As a thread it cannot outlive Ctrl-C.
    pool: 'threads',
    maxWorkers: 1,
    fileParallelism: false,
    isolate: false,
    cache: false,
    env: { [planVariable]: JSON.stringify(plan), ONLOOKER_REPEAT: String(flags.repeat ?? 1) },
    server: {
      deps: {
        inline: [/\.(m?ts|ya?ml)$/],
        external: [new RegExp(`^${escapeRegex(own(''))}`, 'i')],
      },
    },
    onStackTrace: (_, { file }) => !moduleIdOf(file).startsWith(own('')),
    testNamePattern: flags.testNamePattern === undefined ? undefined : namePattern(flags.testNamePattern),
    bail: flags.bail,
    shard: flags.shard,
    // More shards than files leaves some with nothing to do; `run` judges an empty run itself.
    passWithNoTests: true,
    update: flags.update,
    mergeReports: flags.mergeReports === true ? '.vitest-reports' : flags.mergeReports,
    ...reporting(flags),
  }
}

/** `onLoad` hears of each file of the user's that the scenarios import. */
export function viteOptions(files: readonly string[], onLoad?: (file: string) => void): ViteUserConfig {
  const scenarios = new Set(files)
  const load = (id: string): string | undefined => {
    onLoad?.(id.replace(/\?.*/, ''))
    if (!scenarios.has(moduleIdOf(id))) return undefined
    if (!isYaml(id)) return readTextFile(id)
    return `import { scenarioFile } from 'onlooker'; scenarioFile(${JSON.stringify(id)})`
  }
  return {
    cacheDir: join(tmpdir(), 'onlooker-vite'),
    // Scenarios get the copy of Onlooker that is running them, even where none is installed beside them.
    resolve: {
      alias: [
        { find: /^onlooker$/, replacement: own('index.js') },
        { find: /^onlooker\/text$/, replacement: own('text/index.js') },
        { find: /^onlooker\/mineflayer$/, replacement: own('mineflayer/index.js') },
        { find: /^onlooker\/vitest$/, replacement: own('scenario/vitest.js') },
      ],
    },
    plugins: [{ name: 'onlooker-scenarios', enforce: 'pre', load }],
  }
}

function namePattern(source: string): RegExp {
  try {
    return new RegExp(source)
  } catch (error) {
    throw new UsageError(`--test-name-pattern: ${messageOf(error)}.`)
  }
}

export function reporting({ reporter, format, outputFile = [] }: RunFlags): {
  reporters: TestUserConfig['reporters']
  outputFile: Record<string, string>
} {
  const names = reporter ?? [format === 'json' ? 'json' : 'tree']
  const unknown = names.find((name) => !reporterNames.includes(name) && extname(name) === '')
  if (unknown) throw new UsageError(`"${unknown}" is not a reporter. ${didYouMean(unknown, reporterNames)}`)

  const writers = names.filter((name) => writesFile.includes(name))
  const targets = outputFile.map((item): [string, string] => {
    const [, name = writers.length === 1 ? writers[0] : undefined, path = item] =
      /^(\w+)=(.+)$/.exec(item) ?? []
    if (/\.scenario\.\w+$/.test(path))
      throw new UsageError(`--output-file would overwrite the scenario ${path}.`)
    if (name !== undefined && writers.includes(name)) return [name, path]
    throw new UsageError(
      '--output-file needs one of the reporters junit, json and blob. For several, write junit=a.xml,json=b.json.',
    )
  })
  // When every reporter writes to a file, the terminal still shows what is going on.
  const silent = names.every((name) => name === 'blob' || targets.some(([target]) => target === name))
  const chosen = (silent ? ['tree', ...names] : names).map((name) =>
    name === 'junit' ? new JUnit({}) : name,
  )
  return { reporters: [new Scrubber(), ...chosen], outputFile: Object.fromEntries(targets) }
}
