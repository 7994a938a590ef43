import type { Frame } from '../events/reader.js'
import { applyUpdate, type Update, type View } from '../view/index.js'

/** Bounds the work, and the depth of the stack, when a view is worked out again. */
const mostThinInARow = 255

/** A frame that can let go of its view, since the frame before it and one update give that view again. */
class ThinFrame implements Frame {
  readonly at: number
  readonly #previous: Frame
  readonly #update: Update
  #after: View | undefined

  constructor(previous: Frame, update: Update, { at, after }: Frame) {
    this.at = at
    this.#previous = previous
    this.#update = update
    this.#after = after
  }

  get updates(): readonly Update[] {
    return [this.#update]
  }

  get before(): View {
    return this.#previous.after
  }

  get after(): View {
    return (this.#after ??= applyUpdate(this.before, this.#update, this.at))
  }

  releaseBefore(): void {
    if (this.#previous instanceof ThinFrame) this.#previous.#after = undefined
  }
}

/** A bundle's frame can span several times, and can hold a move or an expiry that no update tells of. */
const soleUpdateOf = ({ updates, before }: Frame): Update | undefined =>
  updates.length === 1 && !before.bundleOpen ? updates[0] : undefined

/**
 * Takes one connection's frames in order, and gives for each an equal one that is cheap to keep. An animation
 * makes thousands of views that few scenarios look back at, and holding them all keeps the collector busy.
 */
export function frameKeeper(): (frame: Frame) => Frame {
  let last: Frame | undefined
  let thinInARow = 0
  return (frame) => {
    // The latest frame stays whole, since each pending wait reads it.
    if (last instanceof ThinFrame) last.releaseBefore()
    const update = thinInARow < mostThinInARow ? soleUpdateOf(frame) : undefined
    last = last && update ? new ThinFrame(last, update, frame) : frame
    thinInARow = last === frame ? 0 : thinInARow + 1
    return last
  }
}
