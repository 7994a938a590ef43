import type { ChunkSigns, Position, SignText } from '../../protocol/updates.js'
import type { Component } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import type { Client } from '../client.js'
import { edited } from '../edit.js'
import { distanceTo, positionOf } from '../entities/seats.js'
import { memoised, memoisedEach } from '../memo.js'
import { same } from '../same.js'
import type { Sign } from '../snapshot-types.js'
import type { View } from '../state.js'
import { drawFor } from '../text/draw.js'

/** A client draws a sign's text up to this many blocks away. */
const signRange = 64

export const chunkKey = (chunkX: number, chunkZ: number): string => `${chunkX} ${chunkZ}`
const chunkKeyAt = ({ x, z }: Position): string => chunkKey(x >> 4, z >> 4)

export const middleOf = ({ x, y, z }: Position): Position => ({ x: x + 0.5, y: y + 0.5, z: z + 0.5 })

function withChunk(view: View, key: string, signs: readonly SignText[]): View {
  if (same(view.signs.get(key) ?? [], signs)) return view
  return edited(view, { signs: signs.length > 0 ? view.signs.set(key, signs) : view.signs.delete(key) })
}

export function setSign(view: View, sign: SignText): View {
  const key = chunkKeyAt(sign.position)
  const signs = view.signs.get(key) ?? []
  const index = signs.findIndex(({ position }) => same(position, sign.position))
  return withChunk(view, key, index < 0 ? [...signs, sign] : signs.with(index, sign))
}

export function removeSign(view: View, position: Position): View {
  const key = chunkKeyAt(position)
  const others = view.signs.get(key)?.filter((sign) => !same(sign.position, position))
  return others ? withChunk(view, key, others) : view
}

export function setChunkSigns(view: View, { chunkX, chunkZ, isWhole, signs }: ChunkSigns): View {
  return isWhole ? withChunk(view, chunkKey(chunkX, chunkZ), signs) : signs.reduce(setSign, view)
}

function drawSide(client: Client, side: readonly Component[]): Text[] {
  const lines = side.map((line) => drawFor(client, line))
  return lines.some(({ plain }) => plain !== '') ? lines : []
}

const drawSign = memoisedEach((client, { position, front, back }: SignText): Sign => ({
  position,
  front: drawSide(client, front),
  back: drawSide(client, back),
}))

/** The plain lines that the editor starts with. */
export function writtenOn(view: View, position: Position, isFront: boolean): string[] {
  const sign = view.signs.get(chunkKeyAt(position))?.find((each) => same(each.position, position))
  return (sign?.[isFront ? 'front' : 'back'] ?? []).map((line) => drawFor(view.client, line).plain)
}

/** The signs in range that say something, by position. */
export const signsOf = memoised(
  (view) => [view.signs, view.signs.size > 0 && positionOf(view, view.self)],
  (view): readonly Sign[] =>
    [...view.signs.values()]
      .flat()
      .filter(({ position }) => distanceTo(view, middleOf(position)) < signRange)
      .map((sign) => drawSign(view.client, sign))
      .filter(({ front, back }) => front.length + back.length > 0)
      .sort(({ position: a }, { position: b }) => a.x - b.x || a.z - b.z || b.y - a.y),
)
