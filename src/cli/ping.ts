import { ping, type ServerListEntry } from '../bot/link/ping.js'
import { drawValue } from '../bot/link/server-text.js'
import { ansiText } from '../render/ansi-text.js'
import type { FormatFlag } from './options.js'

export interface PingFlags extends FormatFlag {
  readonly gameVersion?: string
  readonly timeout: string
}

export async function showPing(address: string, flags: PingFlags): Promise<void> {
  const entry = await ping(address, flags)
  process.stdout.write(`${flags.format === 'json' ? JSON.stringify(entry, null, 2) : describe(entry)}\n`)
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
