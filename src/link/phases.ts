import { constants, createPublicKey, publicEncrypt } from 'node:crypto'
import { maskSecrets } from '../protocol/login-secrets.js'
import { messageOf } from '../support/errors.js'
import type { ClientConnection } from './client-connection.js'
import { adviceFor, onlineModeAdvice } from './kick-advice.js'
import { library } from './library.js'
import { plainText } from './server-text.js'

interface EncryptionRequest {
  readonly serverId: string
  readonly publicKey: Buffer
  readonly verifyToken: Buffer
  readonly shouldAuthenticate?: boolean
}

const longestKick = 1000
const longestString = 32_767
const secretSize = 16

/** Takes a connection through login and configuration into play, and back for a proxy switch. */
export function followPhases(connection: ClientConnection, onConfiguration: () => void): void {
  const { wire, rules } = connection
  const configure = (acknowledgement: string): void => {
    wire.send(acknowledgement)
    wire.enter('configuration')
    onConfiguration()
  }

  answerEncryption(connection)
  for (const name of ['compress', 'set_compression']) {
    wire.handle<{ threshold: number }>(name, ({ threshold }) => wire.channel?.compressFrom(threshold))
  }
  wire.handle<{ messageId: number }>('login_plugin_request', ({ messageId }) => {
    wire.send('login_plugin_response', { messageId })
  })
  wire.handle<{ uuid: string; username: string }>('success', ({ uuid, username }) => {
    wire.uuid = uuid
    wire.username = connection.mineflayer.username = username
    if (rules.configuration) configure('login_acknowledged')
    else wire.enter('play')
  })
  wire.watch('start_configuration', () => configure('configuration_acknowledged'))
  // Knowing no pack makes the server send its registries in full.
  wire.watch('select_known_packs', () => wire.send('select_known_packs', { packs: [] }))
  wire.watch('finish_configuration', () => {
    wire.send('finish_configuration')
    wire.enter('play')
  })

  // Both answers repeat the question's bytes.
  wire.watch('keep_alive', (frame, start) => wire.sendBytes('keep_alive', frame.bytes().subarray(start)))
  wire.watch('ping', (frame, start) => wire.sendBytes('pong', frame.bytes().subarray(start)))
  wire.muted.add('pong').add('login_plugin_response')

  reportKicks(connection)
}

export function startLogin(connection: ClientConnection): void {
  const { wire, rules, plan } = connection
  const keys = plan.credentials?.profileKeys
  wire.send('login_start', {
    username: plan.name,
    playerUUID: plan.credentials?.session.selectedProfile.id ?? library.offlineUuid(plan.name),
    signature: keys && {
      timestamp: BigInt(keys.expiresOn.getTime()),
      publicKey: keys.public.export({ type: 'spki', format: 'der' }),
      signature: rules.keySignsUuid ? keys.signatureV2 : keys.signature,
    },
  })
  connection.reach('login-start')
}

function answerEncryption(connection: ClientConnection): void {
  const { wire, plan } = connection
  const { credentials } = plan
  wire.session = credentials?.session
  wire.profileKeys = credentials?.profileKeys

  let asked = false
  wire.handle<EncryptionRequest>('encryption_begin', (request) => {
    const authenticates = request.shouldAuthenticate ?? request.serverId !== '-'
    if (authenticates && !credentials) {
      return connection.end(
        'bot',
        `The server is in online mode, and the bot has no account. ${onlineModeAdvice}`,
      )
    }
    if (asked) throw new Error('encryption was asked for twice')
    asked = true
    checkEncryptable(request)
    library.clientPart('encrypt')(wire, {
      haveCredentials: authenticates,
      accessToken: credentials?.session.accessToken,
    })
  })
  wire.once('encrypted', () => connection.reach('encrypted'))
  wire.on('error', (error) => {
    if (wire.state !== 'login') return
    connection.end('network', sessionFailure(messageOf(error)))
  })
}

export function sessionFailure(cause: string): string {
  return /\b429\b|too ?many ?requests|rate.?limit/i.test(cause)
    ? `Mojang's session server has had too many joins from this account or address: ${cause}. Wait a minute, and join less often.`
    : `Mojang's session server did not accept the account: ${cause}. Empty the "tokenFolder" to sign in afresh.`
}

/** The library encrypts in a callback, where a bad key or token would crash the process. */
function checkEncryptable({ publicKey, verifyToken }: EncryptionRequest): void {
  const key = {
    key: createPublicKey({ key: publicKey, format: 'der', type: 'spki' }),
    padding: constants.RSA_PKCS1_PADDING,
  }
  for (const data of [verifyToken, Buffer.alloc(secretSize)]) publicEncrypt(key, data)
}

export function reportKicks(connection: ClientConnection): void {
  for (const name of ['disconnect', 'kick_disconnect']) {
    connection.wire.watch(name, (frame) => {
      const update = connection.updatesOf(frame).find((candidate) => candidate.kind === 'kick')
      const drawn = update && plainText(update.reason, connection.wire.version)
      const text =
        drawn !== undefined && drawn.length <= longestString ? drawn : 'a reason that no client can read'
      const kick = maskSecrets(text).replace(/\s+/g, ' ').trim().slice(0, longestKick)
      const advice = adviceFor(kick) ?? connection.obstacle
      const reason = `The server ${connection.wire.state === 'login' ? 'refused' : 'kicked'} the bot: "${kick}".`
      // mineflayer's own `kicked` comes before its `end`.
      queueMicrotask(() => connection.end('server', advice ? `${reason} ${advice}` : reason, { kick }))
      void connection.wire.channel?.close({ politely: false })
    })
  }
}
