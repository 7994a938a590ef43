import type { Text } from '../../text/drawn.js'
import { linesOf } from '../../view/entities/lines.js'
import { vehicleOf } from '../../view/entities/lookup.js'
import { keepsOwnTag, stackOn } from '../../view/entities/stacks.js'
import { type Entity, entityById, positionOf, type View } from '../../view/index.js'
import { differenceFrom } from './written-text.js'

type PerViewer<Value> = Value | ((viewer: string) => Value)

/** A line as TagAPI builds it. Text takes `&` or `§` codes; a function gets the viewer's name. */
export type TagLine =
  | PerViewer<string | null>
  | {
      readonly text: PerViewer<string | null>
      /** Higher is nearer the top. Lines of equal priority keep their order. Default: 0. */
      readonly priority?: number
      /** Whether a null text leaves a gap. Default: true. */
      readonly keepSpaceWhenNull?: PerViewer<boolean>
    }

/** What one viewer should see, top first. Null is a gap. */
export function linesFor(lines: readonly TagLine[], viewer: string): (string | null)[] {
  const valueOf = <Value extends string | boolean | null>(given: PerViewer<Value>): Value =>
    typeof given === 'function' ? given(viewer) : given
  return lines
    .map((line) => (typeof line === 'object' && line !== null ? line : { text: line }))
    .sort((one, other) => (other.priority ?? 0) - (one.priority ?? 0))
    .flatMap(({ text, keepSpaceWhenNull = true }) => {
      const value = valueOf(text) ?? null
      return value === null && !valueOf(keepSpaceWhenNull) ? [] : [value]
    })
}

/** TagAPI seats each line's stand on a slime on a silverfish. The stands of its base sit otherwise. */
function isLineStand(view: View, entity: Entity): boolean {
  const seat = vehicleOf(view, entity)
  return (
    entity.type.name === 'armor_stand' &&
    seat?.type.name === 'slime' &&
    vehicleOf(view, seat)?.type.name === 'silverfish'
  )
}

/** The lines that ride an entity, top first, without its own name. Null is a gap. */
export function ridingLinesOf(view: View, entityId: number): (Text | null)[] {
  const carrier = entityById(view, entityId)
  const riders = carrier && keepsOwnTag(carrier) ? stackOn(view, carrier).slice(1) : []
  return riders
    .flatMap((rider): { text: Text | null; y: number }[] => {
      const lines = linesOf(view, rider).filter(({ belowName }) => !belowName)
      if (!isLineStand(view, rider)) return lines
      return [{ text: lines[0]?.text ?? null, y: positionOf(view, rider).y }]
    })
    .sort((one, other) => other.y - one.y)
    .map(({ text }) => text)
}

/** How seen lines depart from expected ones. Empty when they do not. */
export function differencesFromTagLines(
  expected: readonly (string | null)[],
  seen: readonly (Text | null)[],
): string[] {
  const describe = (line: string | null | undefined): string =>
    line === undefined ? 'absent' : line === null ? 'a gap' : JSON.stringify(line)
  return Array.from({ length: Math.max(expected.length, seen.length) }, (_, index) => {
    const [wanted, shown] = [expected[index], seen[index]]
    if (typeof wanted === 'string' && shown) {
      const difference = differenceFrom(wanted, shown)
      return difference ? [`line ${index + 1} is ${difference}`] : []
    }
    return wanted === shown
      ? []
      : [`line ${index + 1} is ${describe(shown && shown.plain)}, not ${describe(wanted)}`]
  }).flat()
}
