import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Origin, Written } from '../../placeholders/pieces.js'
import { UsageError } from '../../support/errors.js'
import { Section } from '../java-yaml/section.js'
import type { ConfigWarning, Warn } from '../java-yaml/tree.js'

/** One server list entry that a profile can give. */
export interface Variant {
  readonly origin: Origin
  readonly motd: readonly Written[]
  readonly hover: readonly Written[]
  readonly countText: Written | undefined
  /** The line that hides the player count. */
  readonly hiddenBy: Origin | undefined
  /** The line that empties the list shown over the player count. */
  readonly hoverHiddenBy: Origin | undefined
  readonly onlinePlayers: Written | undefined
  readonly extraPlayers: Written | undefined
  readonly maxPlayers: Written | undefined
}

export interface Profile {
  readonly origin: Origin
  readonly condition: Written
  /** The plugin picks one at random for each ping. */
  readonly variants: readonly Variant[]
}

export interface Profiles {
  /** Highest priority first. */
  readonly profiles: readonly Profile[]
  readonly warnings: readonly ConfigWarning[]
}

/** Reads one AdvancedServerList profile, a folder of them, or the plugin's folder. */
export function readProfiles(path: string, encoding?: string): Profiles {
  const folder = existsSync(join(path, 'profiles')) ? join(path, 'profiles') : path
  const files = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
        .filter((name) => name.endsWith('.yml'))
        .sort()
        .map((name) => join(folder, name))
    : [path]
  const warnings = new Map<string, ConfigWarning>()
  const warn: Warn = (origin, rule, message) =>
    void (origin && warnings.set(JSON.stringify([origin, message]), { ...origin, rule, message }))
  const profiles = files
    .map((file) => Section.read(file, warn, encoding))
    .sort((one, other) => (other.number('priority') ?? 0) - (one.number('priority') ?? 0))
    .map(profileOf)
    .filter(({ variants }) => variants.some(setsAnything))
  if (profiles.length > 0) return { profiles, warnings: [...warnings.values()] }
  throw new UsageError(`${path} holds no AdvancedServerList profile with a motd or a playerCount.`)
}

const setsAnything = ({ motd, hover, ...rest }: Variant): boolean =>
  motd.length + hover.length > 0 || Object.values({ ...rest, origin: undefined }).some(Boolean)

const amountKeys = ['extraPlayers', 'maxPlayers', 'onlinePlayers']

function warnOfOtherKeys(entry: Section, ownKeys: readonly string[] = []): void {
  entry.warnOfOtherKeys([...ownKeys, 'motd', 'favicon', 'playerCount'])
  const count = entry.section('playerCount')
  count.warnOfOtherKeys(['hidePlayers', 'hidePlayersHover', 'hover', 'text', ...amountKeys])
  for (const key of amountKeys) count.section(key).warnOfOtherKeys(['enabled', 'amount'])
}

function profileOf(file: Section): Profile {
  const listed = file.entry('profiles')?.value
  const entries =
    listed?.type === 'list' ? listed.items.map((item) => new Section(item, item.origin, file.warn)) : []
  warnOfOtherKeys(file, ['priority', 'condition', 'profiles'])
  for (const entry of entries) warnOfOtherKeys(entry)
  return {
    origin: file.origin,
    condition: file.value('condition') ?? { text: '', origin: file.origin },
    variants: entries.length > 0 ? entries.map((entry) => variantOf([entry, file])) : [variantOf([file])],
  }
}

/** An entry of `profiles` takes what it leaves out from the file's top level. */
function variantOf(layers: readonly [Section, ...Section[]]): Variant {
  const counts = layers.map((layer) => layer.section('playerCount'))
  const lines = (sections: readonly Section[], key: string): Written[] =>
    sections.map((section) => section.list(key) ?? []).find((list) => list.length > 0) ?? []
  const amountOf = (key: string): Written | undefined => {
    const sections = counts.map((count) => count.section(key))
    const deciding = sections.find((section) => section.has('enabled'))
    if (!deciding?.boolean('enabled')) return undefined
    return (
      sections.find((section) => section.has('amount'))?.value('amount') ?? {
        text: '0',
        origin: deciding.origin,
      }
    )
  }
  const switchOf = (key: string): Origin | undefined => {
    const deciding = counts.find((count) => count.has(key))
    return deciding?.boolean(key) ? deciding.originOf(key) : undefined
  }
  return {
    origin: layers[0].origin,
    motd: lines(layers, 'motd').slice(0, 2),
    hover: lines(counts, 'hover'),
    countText: counts.map((count) => count.text('text')).find((text) => text?.text),
    hiddenBy: switchOf('hidePlayers'),
    hoverHiddenBy: switchOf('hidePlayersHover'),
    onlinePlayers: amountOf('onlinePlayers'),
    extraPlayers: amountOf('extraPlayers'),
    maxPlayers: amountOf('maxPlayers'),
  }
}
