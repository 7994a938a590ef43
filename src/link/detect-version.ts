import { z } from 'zod'
import { protocolOf, resolveVersion, supportedVersions, versionOfProtocol } from '../protocol/versions.js'
import { JoinError } from '../support/errors.js'
import { compareVersions } from '../support/game-version.js'

const claimedVersion = z
  .object({ name: z.string().catch(''), protocol: z.number().catch(-1) })
  .catch({ name: '', protocol: -1 })

/** The newest supported version that a text such as "Waterfall 1.8.x-1.21.4" names. */
export function newestVersionIn(text: string): string | undefined {
  const named = text.slice(0, 1000).match(/(?<![\d.])\d{1,2}\.\d{1,2}(\.\d{1,2})?(?!\d)/g) ?? []
  return named.flatMap(supportedAs).sort(compareVersions).at(-1)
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

  const newest = supportedVersions.at(-1) ?? ''
  const runs = `${address} runs "${name.slice(0, 100)}" (protocol ${protocol})`
  // A maintenance page sends a number that is no version, so that clients show its name.
  const byName = newestVersionIn(name)
  if (byName !== undefined) return byName
  if (protocol > protocolOf(newest)) {
    throw new JoinError(
      `${runs}, which is newer than ${newest}, the newest that Onlooker speaks. Install ViaVersion and ViaBackwards on the server, and pass --game-version ${newest}.`,
    )
  }
  throw new JoinError(
    `${runs}, which Onlooker does not speak. If the server takes other versions through ViaVersion, name one with --game-version: ${supportedVersions.join(', ')}.`,
  )
}
