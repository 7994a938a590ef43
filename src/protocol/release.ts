import { gameDataFor, type GameData } from './game-data.js'
import { resolveVersion } from './versions.js'
import { wireRulesFor, type WireRules } from './wire-rules.js'

/** One supported version. Every connection on it shares this object. */
export interface Release {
  readonly gameVersion: string
  readonly rules: WireRules
  readonly data: GameData
}

const releases = new Map<string, Release>()

export function releaseOf(requested: string): Release {
  let release = releases.get(requested)
  if (!release) {
    const gameVersion = resolveVersion(requested)
    release =
      gameVersion === requested
        ? { gameVersion, rules: wireRulesFor(gameVersion), data: gameDataFor(gameVersion) }
        : releaseOf(gameVersion)
    releases.set(requested, release)
  }
  return release
}

/** A table or cache that is built on first use, once for each version in the process. */
export function perRelease<Value extends object>(
  build: (release: Release) => Value,
): (release: Release) => Value {
  const built = new Map<Release, Value>()
  return (release) => {
    let value = built.get(release)
    if (!value) built.set(release, (value = build(release)))
    return value
  }
}
