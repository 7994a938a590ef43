import { actionsOf } from '../observe/actions.js'
import type { View } from '../view/index.js'
import type { Check } from './check.js'

const wordsIn = (lines: readonly string[]): Set<string> => new Set(lines.join(' ').match(/[\p{L}\p{N}_]+/gu))

/** Tells a frame of an animation or a countdown from a state that was undone. Both are soon gone. */
export class FrameTest {
  #lastHeld: View[] = []

  constructor(private readonly checks: readonly Check[]) {}

  /** Is told after each change whether the checks hold, and gives that back. */
  note(holds: boolean): boolean {
    if (holds) this.#lastHeld = this.checks.map(({ bot }) => bot.view)
    return holds
  }

  heldBeforeAction(): boolean {
    return this.checks.every((check) => askBefore(check, () => check.holds()))
  }

  /** A frame came with the action and gives way to something new. An undoing brings back what it had replaced, or nothing. */
  wasFrame(ended: Check | undefined): boolean {
    const view = ended && this.#lastHeld[this.checks.indexOf(ended)]
    if (!ended?.canBeFrame || !view || askBefore(ended, () => ended.holds())) return false
    const before = askBefore(ended, () => ended.seen()) ?? []
    const during = ended.bot.asOf(view, () => ended.seen())
    const newLines = ended.seen().filter((line) => !during.includes(line))
    const [wordsBefore, wordsDuring] = [wordsIn(before), wordsIn(during)]
    const returns = [...wordsIn(newLines)].some((word) => wordsBefore.has(word) && !wordsDuring.has(word))
    return newLines.length > 0 && !returns
  }
}

function askBefore<Answer>({ bot }: Check, ask: () => Answer): Answer | undefined {
  const view = actionsOf(bot.group).viewBefore(bot)
  return view && bot.asOf(view, ask)
}
