import { z } from 'zod'
import { protocolOf, resolveVersion, supportedVersions, versionOfProtocol } from '../protocol/versions.js'
import { JoinError } from '../support/errors.js'
import { compareVersions } from '../support/game-version.js'

const claimedVersion = z
  .object({ name: z.string().catch(''), protocol: z.number().catch(-1) })
  .catch({ name: '', protocol: -1 })

const newest = supportedVersions.at(-1) ?? ''

const versionsIn = (text: string): string[] =>
  text.slice(0, 1000).match(/(?<![\d.])\d{1,2}\.\d{1,2}(\.\d{1,2})?(?!\.?\d)/g) ?? []

/** The newest supported version that a text such as "Waterfall 1.8.x-1.21.4" names. */
export function newestVersionIn(text: string): string | undefined {
  return versionsIn(text).flatMap(supportedAs).sort(compareVersions).at(-1)
}

function supportedAs(version: string): string[] {
  try {
    return [resolveVersion(version)]
  } catch {
    return []
  }
}

/**
 * The version to join with. The status was asked for as the newest version, and a proxy or ViaVersion
 * repeats that number when it can carry it.
 */
export function detectVersion(status: Readonly<Record<string, unknown>>, address: string): string {
  const { name, protocol } = claimedVersion.parse(status.version)
  const byNumber = versionOfProtocol(protocol)
  if (byNumber !== undefined) return byNumber

  const runs = `${address} runs "${name.slice(0, 100)}" (protocol ${protocol})`
  // A maintenance page sends a number that is no version, so that clients show its name.
  const byName = newestVersionIn(name)
  if (byName !== undefined) return byName
  if (protocol > protocolOf(newest)) throw new JoinError(`${runs}. ${tooNewAdvice()}`)
  throw new JoinError(
    `${runs}, which Onlooker does not speak. If the server takes other versions through ViaVersion, name one with --game-version: ${supportedVersions.join(', ')}.`,
  )
}

function tooNewAdvice(asked?: string): string {
  const naming = asked === newest ? '' : `, and pass --game-version ${newest}`
  return `That is newer than ${newest}, the newest that Onlooker speaks. Install ViaVersion and ViaBackwards on the server (behind a proxy, on the back end)${naming}.`
}

/** What to do about a kick for the wrong version, once the bot has tried all that it may. */
export function versionAdvice(kick: string, asked: string | undefined, tried: readonly string[]): string {
  const wanted = newestVersionIn(kick)
  const named = versionsIn(kick)
  const noneShared =
    'the proxy and its back end share no version: update the proxy, or install ViaVersion and ViaBackwards on the back end.'
  if (wanted !== undefined && !tried.includes(wanted))
    return `Pass --game-version ${wanted}. If that is refused too, ${noneShared}`
  if (named.some((version) => compareVersions(version, newest) > 0)) return tooNewAdvice(asked)
  if (tried.length > 1) return `It refused ${tried.join(' and ')}, so ${noneShared}`
  if (named.length > 0 && wanted === undefined)
    return 'Onlooker does not speak that version. Install ViaVersion and ViaBackwards on the server.'
  return asked === undefined
    ? 'Name the version that the server runs with --game-version.'
    : `It does not take ${asked}. Its log says which version it runs; behind a proxy, see the back end's.`
}
