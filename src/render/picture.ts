import { extname } from 'node:path'
import { UsageError } from '../support/errors.js'
import { writeWhole } from '../support/write-whole.js'
import type { Snapshot } from '../view/snapshot-types.js'
import { pngOf } from './png.js'
import { arrange, backdrop, defaultScreen } from './screen/arrange.js'
import { partNames, parts } from './screen/parts.js'
import { group, type Panel } from './shapes.js'
import type { Surface } from './surfaces.js'
import { svgOf } from './svg.js'

export interface PictureOptions {
  /** Draws these surfaces alone, and crops the picture to them. */
  readonly only?: readonly Surface[]
}

export type PictureFormat = 'png' | 'svg'

/** The format that a path asks for. Call it early, to refuse a bad name before joining a server. */
export function pictureFormatOf(path: string): PictureFormat {
  const extension = extname(path).slice(1).toLowerCase()
  if (extension === 'png' || extension === 'svg') return extension
  throw new UsageError(`Cannot tell what kind of picture "${path}" is. End the name with .png or .svg.`)
}

export function screenOf(snapshot: Snapshot, { only }: PictureOptions = {}): Panel {
  const panels = new Map(
    partNames.flatMap((name) => {
      const panel = (only?.includes(parts[name].surface) ?? true) ? parts[name].draw(snapshot) : null
      return panel ? [[name, panel] as const] : []
    }),
  )
  const screen = arrange(Object.fromEntries(panels), only ? { width: 16, height: 16 } : defaultScreen)
  const placed = [...screen.places].map(([name, { x, y }]) => group(x, y, panels.get(name)?.shapes ?? []))
  const horizon = only && !panels.has('nametags') ? screen.height : screen.horizon
  return { width: screen.width, height: screen.height, shapes: [...backdrop(screen, horizon), ...placed] }
}

/** A snapshot as the content of a picture file, laid out as the game does. */
export function pictureOf(snapshot: Snapshot, format: PictureFormat, options: PictureOptions = {}): Buffer {
  const screen = screenOf(snapshot, options)
  if (format === 'png') return pngOf(screen, Math.max(screen.width, screen.height) <= 640 ? 4 : 2)
  return Buffer.from(svgOf(screen, `What ${snapshot.viewer} sees on ${snapshot.gameVersion}`, 2))
}

/** Writes a snapshot as a `.png` or `.svg` file, whole or not at all. */
export function writePicture(path: string, snapshot: Snapshot, options: PictureOptions = {}): void {
  writeWhole(path, pictureOf(snapshot, pictureFormatOf(path), options))
}
