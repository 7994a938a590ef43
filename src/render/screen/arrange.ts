import { box, largest, solid, type Box, type Size } from '../shapes.js'
import { type PartName, plainPartNames } from './parts.js'

/** The game's default window, at its default interface scale. */
export const defaultScreen: Size = { width: 427, height: 240 }

export type Sizes = Partial<Record<PartName, Size>>

export interface Arrangement extends Size {
  readonly places: ReadonlyMap<PartName, { readonly x: number; readonly y: number }>
  /** Where the backdrop's ground begins. */
  readonly horizon: number
}

const gap = 5
const top: readonly PartName[] = ['bossBars', 'tab']
const middle: readonly PartName[] = [
  'title',
  'menu',
  'book',
  'dialog',
  'signs',
  ...plainPartNames,
  'nametags',
]
const bottom: readonly PartName[] = ['chat', 'actionBar', 'locator', 'hotbar']

/**
 * Puts each part where the game does. Where the game would let two overlap, one moves aside, and the
 * screen grows from `least` until everything shows.
 */
export function arrange(sizes: Sizes, least: Size): Arrangement {
  const shown = (names: readonly PartName[]): (Size & { name: PartName })[] =>
    names.flatMap((name) =>
      sizes[name] ? [{ width: sizes[name].width, height: sizes[name].height, name }] : [],
    )
  const heightOf = (names: readonly PartName[]): number =>
    shown(names).reduce((sum, part) => sum + part.height + gap, 0)
  const widthOf = (names: readonly PartName[]): number =>
    largest(shown(names).map((part) => part.width + 2 * gap))

  const sidebar = sizes.sidebar ?? { width: 0, height: 0 }
  const upperWidth = widthOf([...top, ...middle])
  const width = largest([least.width, upperWidth + sidebar.width, widthOf(bottom), sidebar.width + 2 * gap])
  const upperHeight = Math.max(heightOf(top) + heightOf(middle), sidebar.height + gap)
  const height = Math.max(least.height, gap + upperHeight + heightOf(bottom))
  const floor = height - heightOf(bottom)

  const places = new Map<PartName, { x: number; y: number }>()
  const stack = (names: readonly PartName[], from: number, right: number): void => {
    let y = from
    for (const part of shown(names)) {
      const x = Math.min((width - part.width) / 2, right - gap - part.width)
      places.set(part.name, { x: part.name === 'chat' ? 0 : Math.floor(x), y })
      y += part.height + gap
    }
  }
  // Figures keep their place while chat fills the room below them.
  const standing = Math.min(
    floor,
    Math.max(gap + heightOf(top) + heightOf(middle), Math.floor(height * 0.62)),
  )
  stack(top, gap, width - sidebar.width)
  stack(middle, standing - heightOf(middle), width - sidebar.width)
  stack(bottom, floor, width)
  if (sizes.sidebar) {
    const y = Math.max(gap, Math.min(height / 2 - (sidebar.height * 2) / 3, floor - gap - sidebar.height))
    places.set('sidebar', { x: width - sidebar.width - 1, y: Math.floor(y) })
  }
  return { width, height, places, horizon: standing - 16 }
}

/** Dusk over grass: light enough to show that panels are translucent, dark enough for white text. */
export function backdrop({ width, height }: Size, horizon: number): Box[] {
  const sky = [0x3f66ad, 0x466eb4, 0x4e77bb, 0x5780c1, 0x618ac7, 0x6c94cc].map((rgb, band, all) => {
    const y = Math.floor((band * horizon) / all.length)
    return box(0, y, width, height - y, solid(rgb))
  })
  return [
    ...sky,
    box(0, horizon, width, height - horizon, solid(0x5b8c45)),
    box(0, horizon + 4, width, Math.max(0, height - horizon - 4), solid(0x4f7f3c)),
  ]
}
