import type { Condition } from '../../placeholders/conditions.js'
import type { Origin, Written } from '../../placeholders/pieces.js'
import type { Registry } from '../../placeholders/registry.js'
import type { Section } from '../java-yaml/section.js'
import type { ConfigWarning } from '../java-yaml/tree.js'
import type { SortingType } from './sorting.js'
import type { TabVersion } from './version.js'

/** One of several named things, of which a condition decides whether it shows. */
export interface Displayed {
  readonly name: string
  readonly origin: Origin
  readonly condition: Condition | undefined
}

export interface Feature {
  readonly origin: Origin
  readonly disabledWhen?: Condition
}

export interface Design extends Displayed {
  readonly section: Section
}

export interface HeaderFooter extends Feature {
  /** Absent until TAB 5.2, where the section itself holds the lines. */
  readonly designs: readonly Design[] | undefined
  readonly section: Section
}

export interface Teams extends Feature {
  readonly invisibleWhen: Condition | undefined
  readonly collidesWhen: Condition | undefined
  readonly seesFriendlyInvisibles: Written | undefined
}

export interface Sorting {
  readonly origin: Origin
  readonly types: readonly SortingType[]
  readonly caseSensitive: boolean
}

export interface Objective extends Feature {
  readonly value: Written
  /** Absent in TAB 4.0. */
  readonly fancyValue: Written | undefined
}

export interface ListScore extends Objective {
  readonly hearts: Written | undefined
}

export interface BelowName extends Objective {
  readonly title: Written
}

export interface ScoreboardLine {
  readonly text: Written
  readonly right: Written
  readonly score: Written | undefined
  readonly hidesWhenEmpty: boolean
}

export interface Scoreboard extends Displayed {
  readonly title: Written
  readonly lines: readonly ScoreboardLine[]
}

export interface Scoreboards extends Feature {
  readonly boards: readonly Scoreboard[]
  readonly hiddenBy: Origin | undefined
  readonly delayMs: number
  /** The score of every line, when `use-numbers` is off. */
  readonly staticNumber: Written | undefined
}

export interface Bar extends Displayed {
  readonly text: Written
  readonly color: Written
  readonly style: Written
  readonly progress: Written
  readonly announcementOnly: boolean
}

export interface BossBars extends Feature {
  readonly bars: readonly Bar[]
  readonly hiddenBy: Origin | undefined
}

export interface LayoutGroup extends Displayed {
  readonly slots: readonly { readonly slot: number; readonly origin: Origin | undefined }[]
}

export interface Layout extends Displayed {
  readonly slotCount: number
  readonly fixed: ReadonlyMap<number, { readonly text: Written; readonly ping: Written | undefined }>
  readonly groups: readonly LayoutGroup[]
}

export interface Layouts extends Feature {
  readonly layouts: readonly Layout[]
  readonly byRows: boolean
  readonly remainingText: Written | undefined
  readonly emptyPing: Written
}

/** The features of `config.yml`. One that is switched off is undefined. */
export interface Features {
  readonly headerFooter: HeaderFooter | undefined
  readonly listNames: Feature | undefined
  readonly teams: Teams | undefined
  readonly sorting: Sorting | undefined
  readonly listScore: ListScore | undefined
  readonly belowName: BelowName | undefined
  readonly scoreboards: Scoreboards | undefined
  readonly bossBars: BossBars | undefined
  readonly layouts: Layouts | undefined
}

export type FeatureName = Exclude<keyof Features, 'sorting'>

/** A TAB folder, read. */
export interface TabConfig extends Features {
  readonly folder: string
  readonly version: TabVersion
  readonly warnings: readonly ConfigWarning[]
  /** The line that says `enabled: false`, for each feature that has one. */
  readonly switchedOff: Readonly<Partial<Record<FeatureName, Origin>>>
  /** Every section as if it were switched on, to recognise what a server shows all the same. */
  readonly asIfOn: Features
  /** What the folder decides and no comparison covers. */
  readonly uncompared: readonly string[]
  /** Its conditions, animations and replacements. */
  readonly definitions: Registry
  /** Whether any text that can show has an animation in it. */
  readonly isAnimated: boolean
  readonly groups: Section
  readonly users: Section
  /** Groups and users are in a database, and the files say nothing. */
  readonly usesDatabase: boolean
  /** The list to search when `assign-groups-by-permissions` is on. */
  readonly groupsByPermission: readonly string[] | undefined
  readonly serverGroups: ReadonlyMap<string, readonly string[]>
  /** Whether a viewer's list may lack some of the players online. */
  readonly hidesPlayers: boolean
  /** Whether a spectator may be listed as a player who is none, or the other way round. */
  readonly masksGameModes: boolean
  /** Whether sidebar lines are written for every client as they are for those before 1.13. */
  readonly splitsAllLines: boolean
  readonly spoofedPing: Written | undefined
  /** The value of a `ping-spoof` that is switched off, with the line of the switch. */
  readonly unusedPing: Written | undefined
  /** The line that switches layouts on or off. */
  readonly layoutSwitch: Origin
  readonly miniMessage: boolean
  /** The longest wait before a changed value shows. */
  readonly refreshMs: number
}
