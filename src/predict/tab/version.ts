import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { newestTabRelease } from '../../placeholders/conditions.js'
import { formatOrigin, type Origin } from '../../placeholders/pieces.js'
import { UsageError } from '../../support/errors.js'
import type { Section } from '../java-yaml/section.js'

export interface TabVersion {
  /** The release whose rules apply. */
  readonly release: string
  /** The releases that write such a file, for people. */
  readonly label: string
}

const keysOfTab2 = ['change-nametag-prefix-suffix', 'change-tablist-prefix-suffix', 'enable-header-footer']
const filesOfTab2 = ['bukkitconfig.yml', 'bungeeconfig.yml', 'premiumconfig.yml']

const byConfigVersion = [
  { from: 7, release: newestTabRelease, label: '6.1.1 or later' },
  { from: 6, release: '6.0', label: '6.0 to 6.1.0' },
  { from: 3, release: '5.5', label: '5.5' },
  { from: 2, release: '5.4', label: '5.3 to 5.4' },
]

function refuse(where: string, major: number): never {
  throw new UsageError(
    `${where}: this is a config of TAB ${major}, and Onlooker reads those of TAB 4 to 6. To upgrade, back up ` +
      'the folder, install a current TAB and start the server once: TAB converts the files itself.' +
      (major === 2 ? ' It converts from 2.9.2, so take an older folder through that release first.' : ''),
  )
}

/** For a folder with no `config.yml`. */
export function refuseFilesOfTab2(folder: string): void {
  if (filesOfTab2.some((name) => existsSync(join(folder, name)))) refuse(folder, 2)
}

function keyOfTab3(config: Section): Origin | undefined {
  const features = ['header-footer', 'tablist-name-formatting', 'scoreboard-teams', 'belowname-objective']
  const sections = features.map((name) => config.section(name))
  // An upgraded file can keep a stray list, but it also gains the conditions that replace them.
  if (config.has('config-version') || sections.some((section) => section.has('disable-condition')))
    return undefined
  const lists = sections.flatMap(
    (section) => section.entry('disable-in-worlds') ?? section.entry('disable-in-servers') ?? [],
  )
  return lists[0]?.key.origin
}

/** TAB rewrites its files when it starts, so their keys tell which release last ran. */
export function tabVersionOf(config: Section): TabVersion {
  const oldKey = keysOfTab2.find((key) => config.has(key))
  if (oldKey) refuse(formatOrigin(config.originOf(oldKey)), 2)
  const oldList = keyOfTab3(config)
  if (oldList) refuse(formatOrigin(oldList), 3)

  const configVersion = config.number('config-version') ?? 0
  const numbered = byConfigVersion.find(({ from }) => configVersion >= from)
  if (numbered) return { release: numbered.release, label: numbered.label }
  if (config.has('yellow-number-in-tablist')) return { release: '4.0', label: '4.0' }
  if (config.section('scoreboard-teams').has('unlimited-nametag-mode'))
    return { release: '4.1', label: '4.1' }
  if (config.has('placeholderapi-refresh-intervals')) return { release: '5.0.7', label: '5.0' }
  const header = config.section('header-footer')
  if (header.has('header') || header.has('footer') || config.section('scoreboard').has('use-numbers')) {
    return { release: '5.2.5', label: '5.1 to 5.2' }
  }
  return { release: newestTabRelease, label: '6' }
}
