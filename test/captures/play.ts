// What real plugins and proxies sent. NAME.jsonl.gz is one connection, and NAME-2 the same bot's next.
// A line is { t, from, hex }: milliseconds since it connected, the side, and a packet from its id on.
import { readdirSync, readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { packetTable } from '../../src/link/packet-table.js'
import { Reader } from '../../src/protocol/bytes/reader.js'
import type { Action, OpenEntry, PacketEntry, TraceEntry } from '../../src/protocol/trace.js'
import type { Phase } from '../../src/protocol/updates.js'
import { versionOfProtocol } from '../../src/protocol/versions.js'

const epoch = Date.UTC(2026, 0, 1)
/** A server greets each bot alike, so packets this near a login or switch do not show that two bots got them together. */
const greetingMs = 400

const readText = (reader: Reader): string => {
  const length = reader.varint()
  return reader.bytes.toString('utf8', reader.skip(length), reader.offset)
}

/** One connection as a trace, such as `traceOf('essentialsx/nick', 'Alice')`. */
export function traceOf(folder: string, file: string): TraceEntry[] {
  const lines = gunzipSync(readFileSync(`${import.meta.dirname}/${folder}/${file}.jsonl.gz`))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { t: number; from: 'server' | 'client'; hex: string })
  const handshake = new Reader(Buffer.from(lines[0]!.hex.slice(2), 'hex'))
  const gameVersion = versionOfProtocol(handshake.varint())!
  const configures = packetTable(gameVersion, 'login').ids.has('login_acknowledged')
  const name = file.replace(/-\d+$/, '')
  const trace: TraceEntry[] = [
    { kind: 'open', at: epoch, name, server: '127.0.0.1:25565', gameVersion, locale: 'en_us' },
  ]
  let phase: Phase = 'login'
  for (const { t, from, hex } of lines.slice(1)) {
    const [at, bytes] = [epoch + t, Buffer.from(hex, 'hex')]
    const reader = new Reader(bytes)
    const id = reader.varint()
    const table = packetTable(gameVersion, phase)
    if (from === 'client') {
      const packet = phase === 'play' ? [...table.ids].find(([, known]) => known === id)?.[0] : undefined
      const action = actionOf(packet, reader)
      if (action) trace.push({ kind: 'action', at, action })
      continue
    }
    trace.push({ kind: 'packet', at, phase, bytes })
    const packet = table.names[id]
    if (packet === 'disconnect' || packet === 'kick_disconnect')
      trace.push({ kind: 'closed', at, by: 'server', phase, reason: 'The server kicked the bot.' })
    if (packet === 'success') phase = configures ? 'configuration' : 'play'
    if (packet === 'start_configuration') phase = 'configuration'
    if (packet === 'finish_configuration') phase = 'play'
  }
  return trace
}

function actionOf(packet: string | undefined, body: Reader): Action | undefined {
  if (packet === 'chat' || packet === 'chat_message') return { kind: 'chat', text: readText(body) }
  return packet?.startsWith('chat_command') ? { kind: 'chat', text: `/${readText(body)}` } : undefined
}

/**
 * Every connection of a folder on one clock, in order. The files share no clock, so each is placed by the
 * packets that it has in common with another, to within a few milliseconds. A connection that has none, such
 * as a refused login, follows the same bot's last one, or else starts with the first.
 */
export function mergedTrace(folder: string): { name: string; entry: TraceEntry }[] {
  const waiting = readdirSync(`${import.meta.dirname}/${folder}`)
    .map((file) => file.replace('.jsonl.gz', ''))
    .sort()
    .map((file) => ({ name: file.replace(/-\d+$/, ''), trace: traceOf(folder, file) }))
  const placed = waiting.splice(0, 1)
  while (waiting.length > 0) {
    const lags = waiting.map(({ name, trace }) =>
      placed.flatMap((other) => (other.name === name ? [] : lagsBetween(other.trace, trace))),
    )
    const best = lags.reduce((most, { length }, index) => (length > lags[most]!.length ? index : most), 0)
    const { name, trace } = waiting.splice(best, 1)[0]!
    const earlier = placed.findLast((other) => other.name === name)?.trace.at(-1)
    const lag = commonest(lags[best]!) ?? (earlier ? earlier.at + 1 - epoch : 0)
    placed.push({ name, trace: trace.map((entry) => ({ ...entry, at: entry.at + lag })) })
  }
  // A guessed lag could put a bot's words after another bot's hearing them, so actions go a little ahead.
  return placed
    .flatMap(({ name, trace }) => withEarlyActions(trace).map((entry) => ({ name, entry })))
    .sort((a, b) => a.entry.at - b.entry.at)
}

function withEarlyActions(trace: TraceEntry[]): TraceEntry[] {
  let latest = Infinity
  const moved = trace.toReversed().map((entry) => {
    latest = Math.min(latest, entry.at - (entry.kind === 'action' ? 10 : 0))
    return { ...entry, at: latest }
  })
  return moved.reverse()
}

function lagsBetween(placed: TraceEntry[], trace: TraceEntry[]): number[] {
  const [theirs, ours] = [singlePackets(placed), singlePackets(trace)]
  return [...ours].flatMap(([hex, { at, isGreeting }]) => {
    const other = theirs.get(hex)
    return other && !(isGreeting && other.isGreeting) ? [other.at - at] : []
  })
}

/** The packets of play that came only once. */
function singlePackets(trace: TraceEntry[]): Map<string, { at: number; isGreeting: boolean }> {
  const packets = trace.filter(
    (entry): entry is PacketEntry => entry.kind === 'packet' && entry.phase === 'play',
  )
  const { names } = packetTable((trace[0] as OpenEntry).gameVersion, 'play')
  const hexes = packets.map(({ bytes }) => bytes.toString('hex'))
  const arrivals = packets.filter(({ bytes }) => /^(login|respawn)$/.test(names[bytes[0]!] ?? ''))
  const isGreeting = (at: number): boolean =>
    arrivals.some((arrival) => Math.abs(at - arrival.at) < greetingMs)
  return new Map(
    packets
      .map(({ at }, index) => [hexes[index]!, { at, isGreeting: isGreeting(at) }] as const)
      .filter(([hex]) => hexes.indexOf(hex) === hexes.lastIndexOf(hex)),
  )
}

function commonest(lags: number[]): number | undefined {
  const votes = (lag: number): number => lags.filter((other) => Math.abs(other - lag) <= 10).length
  return lags.toSorted((a, b) => votes(b) - votes(a))[0]
}
