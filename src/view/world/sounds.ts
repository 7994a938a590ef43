import type { SoundUpdate } from '../../protocol/updates.js'
import { holdsOn, type VersionRule } from '../../support/game-version.js'
import type { Client } from '../client.js'
import { edited } from '../edit.js'
import { entityById } from '../entities/lookup.js'
import { distanceTo, positionOf } from '../entities/seats.js'
import { memoised } from '../memo.js'
import type { Sound } from '../snapshot-types.js'
import type { View } from '../state.js'

const keptSounds = 50
const blocksPerVolume = 16
/** Stereo sounds do not fade with distance, and a resource pack's own may be stereo. */
const fades = (name: string): boolean => /^minecraft:(?!music\.|ui\.)/.test(name)

const unnamedSounds: VersionRule = {
  since: '1.19.3',
  until: '1.19.4',
  why: 'The decoder has no list of them.',
}

export const knowsSoundNames = ({ gameVersion }: Client): boolean => !holdsOn(unnamedSounds, gameVersion)

export const soundCountOf = (view: View): number => view.sounds.at(-1)?.nth ?? 0

export function hearSound(view: View, { name, source, volume, pitch }: SoundUpdate, at: number): View {
  const entity = typeof source === 'number' ? entityById(view, source) : undefined
  const position = typeof source === 'number' ? entity && positionOf(view, entity) : source
  if (!position || !(volume > 0)) return view
  if (fades(name) && distanceTo(view, position) >= blocksPerVolume * Math.max(1, volume)) return view
  const id = view.lastId + 1
  const nth = soundCountOf(view) + 1
  const sound = { name, position, volume, pitch }
  return edited(view, { lastId: id, sounds: [...view.sounds.slice(1 - keptSounds), { id, at, nth, sound }] })
}

export const soundsOf = memoised(
  (view) => [view.sounds],
  (view): readonly Sound[] => view.sounds.map(({ sound }) => sound),
)
