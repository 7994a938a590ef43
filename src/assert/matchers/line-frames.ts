import { progressOf } from '../../observe/progress.js'
import type { Text } from '../../text/drawn.js'
import { sameText } from '../../text/runs.js'
import type { Surface } from '../surface.js'

/** The texts that one line had in turn. */
export type Frames = readonly [Text, ...Text[]]

/** Watches a surface, and gives the frames of each line. A line that changed only once has just its new text. */
export async function framesOf({ bot }: Surface, read: () => Text[], forMs: number): Promise<Frames[]> {
  // Lines are told apart by their place, which only screens of one height share.
  const byHeight = new Map<number, Text[][]>()
  const until = (): boolean => {
    const lines = read()
    const seen = byHeight.get(lines.length) ?? lines.map((): Text[] => [])
    byHeight.set(lines.length, seen)
    for (const [index, frames] of seen.entries()) {
      const [last, line] = [frames.at(-1), lines[index]!]
      if (!last || !sameText(last, line)) frames.push(line)
    }
    return !bot.connected
  }
  const current = (): Text[][] => byHeight.get(read().length) ?? []
  const watch = (): Promise<boolean> => progressOf(bot.group).watch({ bots: [bot], until, forMs })

  await watch()
  // One change may be a late arrival or a slow clock.
  if (current().some(({ length }) => length === 2)) await watch()
  until()
  return current().map((frames) => (frames.length === 2 ? frames.slice(1) : frames) as unknown as Frames)
}
