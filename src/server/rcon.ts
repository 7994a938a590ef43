import { connect } from 'node:net'
import { formatEndpoint, parseAddress } from '../link/address.js'
import { formatMs, toMs } from '../support/duration.js'
import { messageOf, OnlookerError, UsageError } from '../support/errors.js'
import type { RconSettings } from './settings.js'

interface RconPacket {
  readonly id: number
  readonly type: number
  readonly body: Buffer
}

const types = { output: 0, command: 2, verdict: 2, login: 3 }
const ids = { refused: -1, login: 1, command: 2, marker: 3 }
/** The id, the type and two closing zeros. */
const overhead = 10
// The game reads 1,460 bytes at a time, and cuts its output into pieces of 4,096 characters.
const longestCommand = 1446
const fullPiece = 4096
const largestPacket = 64 * 1024
const largestOutput = 4 * 1024 * 1024

/** Runs one console command and returns its output. Each has a connection of its own, which outlives no restart. */
export async function runRcon(server: string, settings: RconSettings, command: string): Promise<string> {
  const {
    host = parseAddress(server).host,
    port = 25575,
    password = process.env.ONLOOKER_RCON_PASSWORD,
  } = settings
  const address = formatEndpoint({ host, port })
  const timeoutMs = toMs(settings.timeout ?? '30s')
  if (!password) {
    throw new UsageError(
      'RCON needs a password. Set ONLOOKER_RCON_PASSWORD to the rcon.password of server.properties.',
    )
  }
  if (Buffer.byteLength(command) > longestCommand) {
    throw new UsageError(
      `A console command can hold ${longestCommand} bytes, and this has ${Buffer.byteLength(command)}.`,
    )
  }

  const socket = connect({ host, port, noDelay: true })
  const timer = setTimeout(
    () => socket.destroy(new Error(`no answer within ${formatMs(timeoutMs)}`)),
    timeoutMs,
  )
  const pieces: Buffer[] = []
  let size = 0
  try {
    socket.write(encode(ids.login, types.login, password))
    for await (const { id, type, body } of packetsOf(socket)) {
      if (id === ids.refused) {
        throw new UsageError(
          `RCON at ${address} refused the password. It must be the rcon.password of server.properties.`,
        )
      }
      if (id === ids.login && type === types.verdict)
        socket.write(encode(ids.command, types.command, command.replace(/^\//, '')))
      if (id === ids.login) continue
      if (id === ids.command) pieces.push(body)
      if (id === ids.marker || (pieces.length === 1 && body.length < fullPiece))
        return Buffer.concat(pieces).toString()
      // Nothing marks the last piece, but the answer to any later request comes after it.
      if (pieces.length === 1) socket.write(encode(ids.marker, types.output, ''))
      if ((size += body.length) > largestOutput) throw new Error('its output is over 4 MiB')
    }
    throw new Error('it closed the connection without an answer')
  } catch (error) {
    if (error instanceof OnlookerError) throw error
    const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error)
    throw new OnlookerError(
      `RCON at ${address} failed: ${cause}. Check enable-rcon=true and rcon.port in server.properties.`,
    )
  } finally {
    clearTimeout(timer)
    socket.destroy()
  }
}

function encode(id: number, type: number, text: string): Buffer {
  const packet = Buffer.alloc(4 + overhead + Buffer.byteLength(text))
  packet.writeInt32LE(packet.length - 4, 0)
  packet.writeInt32LE(id, 4)
  packet.writeInt32LE(type, 8)
  packet.write(text, 12)
  return packet
}

async function* packetsOf(socket: AsyncIterable<Buffer>): AsyncGenerator<RconPacket> {
  let unread = Buffer.alloc(0)
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk])
    while (unread.length >= 4) {
      const length = unread.readInt32LE(0)
      if (length < overhead || length > largestPacket) throw new Error('its answer is not RCON')
      if (unread.length < 4 + length) break
      yield { id: unread.readInt32LE(4), type: unread.readInt32LE(8), body: unread.subarray(12, 2 + length) }
      unread = unread.subarray(4 + length)
    }
  }
}
