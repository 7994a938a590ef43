import { randomUUID } from 'node:crypto'
import { type Component, text } from '../../text/component.js'
import { offlineUuid } from '../outfit.js'
import type { ClientConnection } from './connection.js'
import { sendRegistries } from './registries.js'
import { protocolOf, spokenVersions, versionSpeaking } from './versions.js'

/** What the way in needs to know from the server. */
export interface Door {
  /** The only version let in; without it, every spoken one is. */
  readonly onlyVersion: string | undefined
  readonly advertisedVersion: string
  /** The server list entry, but for its version. */
  status(): object
  refusalOf(name: string, address: string): Component | undefined
  admit(connection: ClientConnection, name: string): void
}

const statusIntent = 1
const accountName = /^[!-~]{1,16}$/

/** Takes a new connection through the status exchange, or through login into play. */
export function greet(connection: ClientConnection, door: Door): void {
  connection.on<{ protocolVersion: number; nextState: number }>('set_protocol', (handshake) => {
    if (handshake.nextState === statusIntent) return answerStatus(connection, door)
    const version = versionSpeaking(handshake.protocolVersion)
    connection.enter('login', version)
    if (version && version === (door.onlyVersion ?? version)) return logIn(connection, door)
    const wanted = door.onlyVersion ?? `${spokenVersions[0]} to ${spokenVersions.at(-1)}`
    connection.disconnect(text(`Incompatible client! Please use ${wanted}`))
  })
}

function answerStatus(connection: ClientConnection, door: Door): void {
  const version = { name: door.advertisedVersion, protocol: protocolOf(door.advertisedVersion) }
  connection.enter('status')
  connection.on('ping_start', () => {
    connection.write('server_info', { response: JSON.stringify({ version, ...door.status() }) })
  })
  connection.on<object>('ping', (ping) => {
    connection.write('ping', ping)
    connection.end()
  })
}

function logIn(connection: ClientConnection, door: Door): void {
  connection.on<{ username: string }>('login_start', ({ username }) => {
    const refusal = accountName.test(username)
      ? door.refusalOf(username, connection.address)
      : text('Invalid characters in username')
    if (refusal) return connection.disconnect(refusal)

    const uuid = offlineUuid(username)
    connection.write('success', {
      uuid,
      username,
      properties: [],
      strictErrorHandling: true,
      sessionId: randomUUID(),
    })
    const play = (): void => {
      connection.enter('play')
      door.admit(connection, username)
    }
    if (connection.rules.configuration) connection.on('login_acknowledged', () => configure(connection, play))
    else play()
  })
}

function configure(connection: ClientConnection, play: () => void): void {
  connection.enter('configuration')
  sendRegistries(connection)
  connection.write('finish_configuration')
  connection.on('finish_configuration', play)
}
