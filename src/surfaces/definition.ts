import type { Color } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import type { Cursor, ShownText, Snapshot, Update, View } from '../view/index.js'
import type { SurfaceLine } from './line.js'

/** A bot under any nick, or a profile name or UUID. */
export type Whom = string | { readonly uuid: string; readonly view: View }

/** A text with the words for where it is, such as "the tab row". */
export type PlacedText = readonly [place: string, text: Text | null | undefined]

/** All that matchers, YAML, the leak search, traffic and drawing need to know of one part of the screen. */
export interface SurfaceDefinition {
  /** Finishes "Bob's …". Default: its name in the table. */
  readonly spoken?: string
  /**
   * `standing` stays until the server changes it, and a `window` until it is closed; both are judged as state.
   * A `timed` message fades and a `logged` one stays; both are judged as happenings, and need `arrivals`.
   */
  readonly life: 'standing' | 'window' | 'timed' | 'logged'
  /** The first edition of the trace that holds its packets. Default: 1. */
  readonly edition?: number
  /** Why its lines cannot be trusted on this client, if they cannot. */
  blindSpot?(view: View): string | undefined
  /** What is drawn, top first. */
  lines(view: View, at: number, player?: Whom): readonly SurfaceLine[]
  /** The messages that one frame brought. */
  arrivals?(before: View, after: View): readonly Text[]
  /** Tells which parts of it may have changed. Without one, it is read again after every packet. */
  cursor?(player?: Whom): Cursor<number>
  /** The lines of one part, if it has several. By rising key, the parts' lines are all of `lines`. */
  linesOfPart?(view: View, part: number): readonly SurfaceLine[]
  /** A part's lines under keys that outlast a change of text, to tell flicker from a move. Default: by row. */
  keyedLines?(view: View, part: number): (readonly [string, SurfaceLine])[]
  /** Of text that has no colour. Default: white. */
  readonly defaultColor?: Color

  /** `null` if another surface's search covers it. Surfaces may share a name here, and in `traffic` and `section`. */
  readonly leak: {
    readonly name: string
    /** Who can read a leak there, and how plugins usually close it. */
    readonly who: string
    readonly fix: string
    /** What to search; of messages, those after the one with this id. Default: `lines`. */
    texts?(view: View, at: number, afterId: number): Iterable<PlacedText>
    /** What to search of each of the `lines`. Default: the whole line. */
    textsOf?(line: SurfaceLine): readonly PlacedText[]
  } | null
  /** What its packets are counted under. Those that are `apart` are left out of the total, which budgets rest on. */
  readonly traffic: {
    readonly name: string
    readonly updates: readonly Update['kind'][]
    readonly apart?: true
  }
  /** Where it is drawn, as `--only` names it. */
  readonly section: {
    readonly name: string
    readonly heading: string
    /** What to draw as plain rows, in a terminal and a picture. Leave it out if `render` has a layout for it. */
    texts?(snapshot: Snapshot): readonly Text[]
  }
}

type Names<Leak, Traffic, Section> = {
  readonly leak: { readonly name: Leak } | null
  readonly traffic: { readonly name: Traffic }
  readonly section: { readonly name: Section }
}

/** Keeps the names as literal types, so that the table gives the type of each list of them. */
export function defineSurface<Traffic extends string, Section extends string, Leak extends string = never>(
  definition: SurfaceDefinition & Names<Leak, Traffic, Section>,
): SurfaceDefinition & Names<NoInfer<Leak>, NoInfer<Traffic>, NoInfer<Section>> {
  return definition
}

/** The message's text, if it came after the one with this id. */
export const textAfter = (id: number, shown: ShownText | null): Text | undefined =>
  shown && shown.id > id ? shown.text : undefined
