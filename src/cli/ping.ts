import { ping, type ServerListEntry } from '../link/ping.js'
import { drawValue } from '../link/server-text.js'
import { protocolOf, supportedVersions } from '../protocol/versions.js'
import { ansiText, wantsColor } from '../render/ansi-text.js'
import { printable } from '../support/printable.js'
import type { FormatFlag } from './options.js'
import { print, printJson } from './print.js'

export interface PingFlags extends FormatFlag {
  readonly gameVersion?: string
  readonly timeout: string
  readonly profile?: string
}

export async function showPing(address: string, flags: PingFlags): Promise<void> {
  if (flags.profile !== undefined) return compare(address, flags.profile, flags)
  const entry = await ping(address, flags)
  if (flags.format === 'json') printJson(entry)
  else print(describe(entry))
}

async function compare(address: string, path: string, flags: PingFlags): Promise<void> {
  const [{ readProfiles }, { compareWithProfiles, handshakeHost }, { printedComparisons, printedWarnings }] =
    await Promise.all([
      import('../predict/server-list/read-profiles.js'),
      import('../predict/server-list/check.js'),
      import('./comparison-table.js'),
    ])
  const profiles = readProfiles(path)
  const entry = await ping(address, flags)
  const protocol = protocolOf(flags.gameVersion ?? supportedVersions.at(-1) ?? '')
  const report = compareWithProfiles(profiles, { ...entry, host: handshakeHost(entry.address), protocol })
  const sections = [
    describe(entry),
    printedComparisons(report.comparisons, { color: wantsColor() }),
    printable(report.unchecked.map((what) => `Not checked: ${what}`).join('\n')),
    printedWarnings(report.warnings),
  ]
  if (flags.format === 'json') printJson({ ...entry, report })
  else print(sections.filter((section) => section !== '').join('\n\n'))
  if (!report.ok) process.exitCode = 1
}

function describe({ address, description, version, players, latencyMs }: ServerListEntry): string {
  // Servers colour these with § codes too.
  const drawn = (text: string): string => ansiText(drawValue(text))
  const joinsAs = version.gameVersion === null ? 'not supported' : `joins as ${version.gameVersion}`
  const sample = players?.sample.map(({ name }) => drawn(name)) ?? []
  const rows = {
    Address: `${address} (${latencyMs} ms)`,
    Description: ansiText(description),
    Version: `${drawn(version.name)} (protocol ${version.protocol}, ${joinsAs})`,
    Players: players ? [`${players.online}/${players.max}`, ...sample].join('\n') : 'hidden',
  }
  const indent = 13
  return Object.entries(rows)
    .map(([label, text]) => label.padEnd(indent) + text.replaceAll('\n', '\n'.padEnd(indent + 1)))
    .join('\n')
}
