import type { Snapshot } from '../../view/snapshot-types.js'
import type { Panel } from '../shapes.js'
import { plainTextsOf, type Surface, tableSections } from '../surfaces.js'
import { nametagsPanel } from './nametags.js'
import {
  actionBarPanel,
  bossBarsPanel,
  chatPanel,
  locatorPanel,
  plainPanel,
  sidebarPanel,
  titlePanel,
} from './overlays.js'
import { tabPanel } from './tab.js'
import { bookPanel, dialogPanel, hotbarPanel, menuPanel, signsPanel } from './windows.js'

interface Part {
  readonly surface: Surface
  /** All that `draw` reads. While these stay the same objects, so does the panel. */
  inputs(snapshot: Snapshot): readonly unknown[]
  draw(snapshot: Snapshot): Panel | null
}

const laidOut = {
  bossBars: { surface: 'bossBars', inputs: (s) => [s.bossBars], draw: (s) => bossBarsPanel(s.bossBars) },
  tab: { surface: 'tab', inputs: (s) => [s.tab], draw: (s) => tabPanel(s.tab) },
  title: {
    surface: 'titles',
    inputs: (s) => [s.title, s.subtitle],
    draw: (s) => titlePanel(s.title, s.subtitle),
  },
  menu: { surface: 'menu', inputs: (s) => [s.menu], draw: (s) => s.menu && menuPanel(s.menu) },
  book: { surface: 'book', inputs: (s) => [s.book], draw: (s) => s.book && bookPanel(s.book) },
  dialog: {
    surface: 'dialog',
    inputs: (s) => [s.dialog],
    draw: (s) => (s.dialog ? dialogPanel(s.dialog) : null),
  },
  hotbar: { surface: 'hotbar', inputs: (s) => [s.hotbar], draw: (s) => hotbarPanel(s.hotbar) },
  signs: { surface: 'signs', inputs: (s) => [s.signs], draw: (s) => signsPanel(s.signs ?? []) },
  nametags: { surface: 'nametags', inputs: (s) => [s.nametags, s.glows, s.tab], draw: nametagsPanel },
  sidebar: {
    surface: 'sidebar',
    inputs: (s) => [s.sidebar],
    draw: (s) => s.sidebar && sidebarPanel(s.sidebar),
  },
  chat: { surface: 'chat', inputs: (s) => [s.chat], draw: (s) => chatPanel(s.chat) },
  actionBar: {
    surface: 'titles',
    inputs: (s) => [s.actionBar],
    draw: (s) => s.actionBar && actionBarPanel(s.actionBar),
  },
  locator: { surface: 'waypoints', inputs: (s) => [s.waypoints], draw: (s) => locatorPanel(s.waypoints) },
} satisfies Record<string, Part>

export type PartName = keyof typeof laidOut | `plain ${Surface}`

const plain = [...tableSections.keys()].map((surface): [PartName, Part] => [
  `plain ${surface}`,
  {
    surface,
    inputs: (s) => plainTextsOf(surface, s),
    draw: (s) => plainPanel(plainTextsOf(surface, s)),
  },
])

/** The parts for surfaces that have no layout of their own. */
export const plainPartNames = plain.map(([name]) => name)

/** The things on a screen that are drawn and placed one by one. */
export const parts = { ...(Object.fromEntries(plain) as Record<PartName, Part>), ...laidOut } as Readonly<
  Record<PartName, Part>
>

export const partNames = Object.keys(parts) as PartName[]
