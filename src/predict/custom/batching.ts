import { formatMs } from '../../support/duration.js'
import { sameText } from '../../text/runs.js'
import type { TabRow } from '../../view/index.js'

/** The rows of a tab list from one moment on. */
export interface ListFrame {
  readonly at: number
  readonly rows: readonly TabRow[]
}

/** A batch of Tabbed's is at most a removal, an addition, the names and the pings. */
export const packetsInBatch = 4
// A new skin needs a removal and an addition. A client shows the gap only if it draws in between.
const briefestFlickerMs = 20

const looksSame = (one: TabRow | undefined, other: TabRow | undefined): boolean =>
  one && other ? sameText(one.text, other.text) && one.skin?.value === other.skin?.value : one === other

export const sameRows = (one: readonly TabRow[], other: readonly TabRow[]): boolean =>
  one === other ||
  (one.length === other.length &&
    one.every((row, index) => looksSame(row, other[index]) && row.ping === other[index]?.ping))

/** Leaves out frames that draw what the one before drew. */
function distinctFrames(frames: readonly ListFrame[]): ListFrame[] {
  return frames.filter(({ rows }, index) => index === 0 || !sameRows(rows, frames[index - 1]?.rows ?? []))
}

/** Why the frames, from the one before an update to the one after it, are not one clean batch. */
export function faultsOfUpdate(allFrames: readonly ListFrame[], mostPackets = packetsInBatch): string[] {
  const frames = distinctFrames(allFrames)
  const [before, after] = [frames[0]?.rows ?? [], frames.at(-1)?.rows ?? []]
  const packets = frames.length - 1
  if (packets < 1) return ['the list did not change']
  const faults =
    packets > mostPackets
      ? [`the update took ${packets} packets, and a batch takes at most ${mostPackets}`]
      : []

  const find = (rows: readonly TabRow[], uuid: string): TabRow | undefined =>
    rows.find((row) => row.uuid === uuid)
  for (const [index, { at, rows }] of frames.entries()) {
    const lastedMs = (frames[index + 1]?.at ?? at) - at
    const couldBeDrawn = lastedMs >= briefestFlickerMs
    const gone = couldBeDrawn ? before.find(({ uuid }) => find(after, uuid) && !find(rows, uuid)) : undefined
    if (gone)
      return [
        ...faults,
        `the list flickered: ${JSON.stringify(gone.text.plain)} was gone for ${formatMs(lastedMs)}`,
      ]

    const passing = rows.find(({ uuid, text }) => {
      const ends = [before, after].flatMap((end) => find(end, uuid) ?? [])
      // A row at neither end is the 81st, which moves up into a gap.
      return (ends.length > 0 || couldBeDrawn) && !ends.some((end) => sameText(end.text, text))
    })
    if (passing)
      return [...faults, `the list flickered: it showed ${JSON.stringify(passing.text.plain)} on the way`]
  }
  return faults
}
