import { text, type Component } from '../../text/component.js'
import { compoundOf, listOf, type Nbt } from '../bytes/nbt.js'
import { componentOrNothing, valueOrNothing } from '../components/read.js'
import { perRelease, type Release } from '../release.js'
import type { Position, SignText } from '../updates.js'

const blank = text('')
const rows = [0, 1, 2, 3]

/** A client makes do with a line that it cannot read. */
export function signLineOf(value: Nbt | undefined, release: Release): Component {
  if (value === undefined || value === '') return blank
  if (release.rules.nbtSignText) return valueOrNothing(value, release) ?? blank
  return typeof value === 'string' ? (componentOrNothing(value, release) ?? text(value)) : blank
}

/** The sign that a block entity's data describes, if it is one. */
export function signIn(nbt: Nbt | undefined, position: Position, release: Release): SignText | undefined {
  const data = compoundOf(nbt) ?? {}
  if (!release.rules.twoSidedSigns) {
    const lines = rows.map((row) => data[`Text${row + 1}`])
    if (lines.every((line) => line === undefined)) return undefined
    return { position, front: lines.map((line) => signLineOf(line, release)), back: [] }
  }
  const [front = [], back = []] = [data['front_text'], data['back_text']].map((side) =>
    listOf(compoundOf(side)?.['messages'])
      .slice(0, rows.length)
      .map((line) => signLineOf(line, release)),
  )
  return front.length + back.length > 0 ? { position, front, back } : undefined
}

const signStatesOf = perRelease(({ data, rules }) =>
  data.blocks
    .filter(({ name }) => /(^|_)sign$/.test(name))
    .map(({ id, minStateId, maxStateId }) =>
      rules.itemDamage ? { from: id << 4, to: (id << 4) + 15 } : { from: minStateId, to: maxStateId },
    ),
)

export const isSignState = (state: number, release: Release): boolean =>
  signStatesOf(release).some(({ from, to }) => state >= from && state <= to)
