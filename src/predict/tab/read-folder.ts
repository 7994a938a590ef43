import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Written } from '../../placeholders/pieces.js'
import { nearestHint } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { Section } from '../java-yaml/section.js'
import type { ConfigWarning, Warn } from '../java-yaml/tree.js'
import type { Features, TabConfig } from './config-types.js'
import { propertyTexts } from './properties.js'
import { outputsIn, readDefinitions } from './read-definitions.js'
import { FeatureReader } from './read-features.js'
import { warnOfTraps } from './traps.js'
import { refuseFilesOfTab2, tabVersionOf } from './version.js'

export interface ReadOptions {
  /** The code page of files that are not Unicode. */
  readonly encoding?: string
  /** The release whose rules apply. By default the files tell. */
  readonly tabVersion?: string
}

const files = ['config.yml', 'groups.yml', 'users.yml', 'animations.yml']
const featureKeys = [
  'header-footer',
  'tablist-name-formatting',
  'scoreboard-teams',
  'playerlist-objective',
  'yellow-number-in-tablist',
  'belowname-objective',
  'scoreboard',
  'bossbar',
  'layout',
]
// The slowest of TAB's own placeholders that a client can check: the staff counts.
const ownRefreshMs = 2000

/** Reads a folder of TAB 4 to 6. Only `config.yml` must be there; its own path names the folder too. */
export function readTabFolder(path: string, options: ReadOptions = {}): TabConfig {
  const folder = basename(path) === 'config.yml' ? dirname(path) : path
  if (!existsSync(join(folder, 'config.yml'))) {
    refuseFilesOfTab2(folder)
    const inner = ['TAB', 'tab', 'plugins/TAB', 'plugins/tab'].find((name) =>
      existsSync(join(folder, name, 'config.yml')),
    )
    const problem = existsSync(folder) ? 'holds no config.yml' : 'does not exist'
    const advice = inner ? `Did you mean ${join(folder, inner)}?` : "Name TAB's folder, such as plugins/TAB."
    throw new UsageError(`${folder} ${problem}. ${advice}`)
  }
  return buildTabConfig(folder, options, (file, warn) =>
    existsSync(file) ? Section.read(file, warn, options.encoding) : Section.parse('', file, warn),
  )
}

export function buildTabConfig(
  folder: string,
  { tabVersion }: ReadOptions,
  load: (file: string, warn: Warn) => Section,
): TabConfig {
  if (tabVersion !== undefined && !/^[4-9](\.\d+){0,2}$/.test(tabVersion)) {
    throw new UsageError(`"${tabVersion}" is not a release of TAB 4 or later. Write one such as 5.2.5.`)
  }
  const warnings = new Map<string, ConfigWarning>()
  let isRead = false
  const warn: Warn = (origin, rule, remark) => {
    const message = rule === 'empty-item' ? `TAB does not load at all. ${remark}` : remark
    if (origin && !isRead) warnings.set(JSON.stringify([origin, message]), { ...origin, rule, message })
  }
  const config = load(join(folder, 'config.yml'), warn)
  const detected = tabVersionOf(config)
  const version = tabVersion === undefined ? detected : { release: tabVersion, label: tabVersion }
  const groups = load(join(folder, 'groups.yml'), warn)
  const users = load(join(folder, 'users.yml'), warn)
  const definitions = readDefinitions(config, load(join(folder, 'animations.yml'), warn), version.release)
  const reader = new FeatureReader(config, definitions, version.release)
  const features = reader.read()
  refuseOtherPlugins(config)
  warnOfMisspeltSections(config)

  const isOn = (section: string): boolean => config.section(section).boolean('enabled') ?? false
  const texts = (list: readonly Written[] = []): string[] => list.map(({ text }) => text)
  const usesDatabase = isOn('mysql')
  if (usesDatabase) {
    warn(
      config.originOf('mysql'),
      'database',
      'Prefixes and suffixes come from the database, so they cannot be checked.',
    )
  }
  const single = [...reader.texts, ...propertyTexts(groups), ...propertyTexts(users)]
  const shown = [...single.map((text) => [text]), ...reader.joinedTexts]
  warnOfTraps({ features, definitions, texts: shown, conditions: reader.conditions, warn })

  const serverGroups = config.section('global-playerlist').section('server-groups')
  const pingSpoof = config.section('ping-spoof')
  const read = {
    ...features,
    folder,
    version,
    switchedOff: reader.switchedOff,
    asIfOn: new FeatureReader(config.silenced(), definitions, version.release, true).read(),
    uncompared: uncomparedIn(config.silenced(), features),
    definitions,
    isAnimated: [...shown.flat(), ...outputsIn(definitions)].some(({ text }) => text.includes('%animation:')),
    groups,
    users,
    usesDatabase,
    groupsByPermission: config.boolean('assign-groups-by-permissions')
      ? texts(config.list('primary-group-finding-list'))
      : undefined,
    serverGroups: new Map(
      isOn('global-playerlist')
        ? serverGroups.entries.map(({ key }) => [key.text, texts(serverGroups.list(key.text))])
        : [],
    ),
    hidesPlayers: isOn('per-world-playerlist') || isOn('global-playerlist'),
    masksGameModes: isOn('prevent-spectator-effect') || isOn('global-playerlist'),
    splitsAllLines: config.boolean('compensate-for-packetevents-bug') ?? false,
    spoofedPing: isOn('ping-spoof') ? spoofedPingIn(pingSpoof) : undefined,
    unusedPing:
      pingSpoof.boolean('enabled') === false
        ? { ...spoofedPingIn(pingSpoof.silenced()), origin: pingSpoof.originOf('enabled') }
        : undefined,
    layoutSwitch: config.section('layout').originOf('enabled'),
    miniMessage: config.section('components').boolean('minimessage-support') ?? true,
    refreshMs: refreshMsOf(config, [...shown.flat(), ...reader.conditions.map(({ field }) => field)]),
  }
  isRead = true
  const rank = ({ file }: ConfigWarning): number => files.indexOf(basename(file))
  return { ...read, warnings: [...warnings.values()].sort((a, b) => rank(a) - rank(b) || a.line - b.line) }
}

const spoofedPingIn = (section: Section): Written => ({
  text: String(section.number('value') ?? 0),
  origin: section.originOf('value'),
})

function uncomparedIn(config: Section, { belowName, bossBars, scoreboards, layouts }: Features): string[] {
  const switches = ['prevent-spectator-effect', 'per-world-playerlist', 'global-playerlist']
  return [
    ...switches.filter((key) => config.section(key).boolean('enabled')),
    belowName && 'fancy-value-default and view-distance',
    bossBars && 'boss bars that the folder lacks',
    bossBars?.bars.some(({ announcementOnly }) => announcementOnly) && 'announcement bars',
    (bossBars ?? scoreboards) && 'toggle commands',
    layouts && "the skins of a layout, and its players' pings",
  ].filter((name) => typeof name === 'string')
}

function refuseOtherPlugins(config: Section): void {
  if (featureKeys.some((key) => config.has(key))) return
  const examples = featureKeys.slice(0, 4).join(', ')
  throw new UsageError(`${config.origin.file} has none of TAB's sections, such as ${examples}.`)
}

/** A section under a wrong name would go unchecked in silence. Other unknown keys are left over from old releases. */
function warnOfMisspeltSections(config: Section): void {
  const absent = featureKeys.filter((key) => !config.has(key))
  for (const { key } of config.entries) {
    const hint = featureKeys.includes(key.text) ? undefined : nearestHint(key.text, absent)
    if (hint) config.warn(key.origin, 'unknown-name', `TAB has no section "${key.text}". ${hint}`)
  }
}

function refreshMsOf(config: Section, texts: readonly Written[]): number {
  const key = config.has('placeholder-refresh-intervals') ? 'placeholder' : 'placeholderapi'
  const intervals = config.section(`${key}-refresh-intervals`)
  const inUse = intervals.entries.filter(
    ({ key, value }) =>
      value.type === 'integer' &&
      (key.text === 'default-refresh-interval' || texts.some(({ text }) => text.includes(key.text))),
  )
  const asked = inUse.map(({ key }) => intervals.number(key.text) ?? 0)
  return Math.max(ownRefreshMs, config.number('permission-refresh-interval') ?? 0, ...asked)
}
