import { UsageError } from '../support/errors.js'
import { printable } from '../support/printable.js'

/** Each protocol number, with the release that stands for it and then the others that speak it. */
const protocols: readonly (readonly [protocol: number, tested: string, ...others: string[]])[] = [
  [47, '1.8.8', '1.8', '1.8.1', '1.8.2', '1.8.3', '1.8.4', '1.8.5', '1.8.6', '1.8.7', '1.8.9'],
  [110, '1.9.4', '1.9.3'],
  [210, '1.10.2', '1.10', '1.10.1'],
  [316, '1.11.2', '1.11.1'],
  [340, '1.12.2'],
  [404, '1.13.2'],
  [498, '1.14.4'],
  [578, '1.15.2'],
  [754, '1.16.5', '1.16.4'],
  [756, '1.17.1'],
  [758, '1.18.2'],
  [759, '1.19'],
  [760, '1.19.2', '1.19.1'],
  [761, '1.19.3'],
  [762, '1.19.4'],
  [763, '1.20.1', '1.20'],
  [764, '1.20.2'],
  [765, '1.20.4', '1.20.3'],
  [766, '1.20.6', '1.20.5'],
  [767, '1.21.1', '1.21'],
  [768, '1.21.3', '1.21.2'],
  [769, '1.21.4'],
  [770, '1.21.5'],
  [771, '1.21.6'],
  [772, '1.21.8', '1.21.7'],
  [773, '1.21.9', '1.21.10'],
  [774, '1.21.11'],
  [775, '26.1', '26.1.1', '26.1.2'],
  [776, '26.2'],
]

/** The game versions that Onlooker is tested on, oldest first: one for each protocol number. */
export const supportedVersions: readonly string[] = protocols.map(([, tested]) => tested)

/** The supported version that speaks a protocol number, if there is one. */
export function versionOfProtocol(protocol: number): string | undefined {
  return protocols.find(([number]) => number === protocol)?.[1]
}

/** The supported version that speaks the same protocol as a release: `1.8.8` for `1.8.9`. */
export function resolveVersion(gameVersion: string): string {
  return rowOf(gameVersion)[1]
}

export function protocolOf(gameVersion: string): number {
  return rowOf(gameVersion)[0]
}

function rowOf(gameVersion: string): (typeof protocols)[number] {
  const row = protocols.find(([, ...releases]) => releases.includes(gameVersion))
  if (row) return row
  throw new UsageError(
    `Game version "${printable(gameVersion.slice(0, 40))}" is not supported. ` +
      `Use one of ${supportedVersions.join(', ')}. ` +
      'A server on another version needs ViaVersion or ViaBackwards, and --game-version set to one of these.',
  )
}
