import type { Skin } from '../../view/snapshot-types.js'
import { bitmapOf, inkOf } from '../font/glyph.js'
import { box, solid, type Box } from '../shapes.js'

/** Paints rows of letters, each letter in its colour from the palette. */
function sprite(rows: readonly string[], palette: Readonly<Record<string, number>>): Box[] {
  return Object.entries(palette).flatMap(([mark, rgb]) =>
    inkOf(bitmapOf(rows, mark)).map(({ x, y, width, height }) => box(x, y, width, height, solid(rgb))),
  )
}

/** 10 by 8. No bars is the icon for an unknown ping. */
export function pingIcon(bars: number): Box[] {
  const icon = [0, 1, 2, 3, 4].flatMap((bar) => {
    const [face, shade] = bar < bars ? [0x00ff21, 0x00870f] : [0x5b5b5b, 0x383838]
    return [
      box(bar * 2 + 1, 6 - bar, 1, bar + 2, solid(shade)),
      box(bar * 2, 5 - bar, 1, bar + 2, solid(face)),
    ]
  })
  const cross = ['', '..x...x', '...x.x', '....x', '...x.x', '..x...x']
  return bars > 0 ? icon : [...icon, ...sprite(cross, { x: 0xff3030 })]
}

const heartRows = [
  '.ooo.ooo',
  'ohllolrro',
  'olllllrro',
  'olllllrro',
  '.ollllro',
  '..olllo',
  '...olo',
  '....o',
].map((row) => row.replace(/l/g, (left, x: number) => (x > 4 ? 'r' : left)))

/** 9 by 8, filled with 0, 1 or 2 points. */
export function heart(points: number, golden: boolean): Box[] {
  const [full, empty] = [golden ? 0xe8b923 : 0xf01818, 0x3a3a3a]
  const left = points > 0 ? full : empty
  return sprite(heartRows, {
    o: 0x000000,
    h: points > 0 ? 0xffd0c8 : empty,
    l: left,
    r: points > 1 ? full : empty,
  })
}

export function hashOf(seed: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < seed.length; index++)
    hash = Math.imul(hash ^ seed.charCodeAt(index), 0x01000193)
  return (hash ^ (hash >>> 15)) >>> 0
}

const tones = {
  s: [0xf2c9a0, 0xdba678, 0xb9825a, 0x8a5a3b, 0xf5d6bd],
  h: [0x3b2615, 0xc9782c, 0xe4c45c, 0x1e1e24, 0x8c3324, 0xb5b5bd, 0x5c3a94],
  e: [0x3a5fb0, 0x2f8548, 0x4d3018],
  c: [0xc9443e, 0x3d7fd1, 0xe0a030, 0x8a56c2, 0xe07aa8, 0xe8e8e8, 0x2aa198, 0x39424e],
}

/** What a stand-in's colours follow. Skins are never fetched, but a change of skin should show. */
export const lookOf = (uuid: string, skin?: Skin | null): string => skin?.value ?? uuid

function paletteOf(look: string): Record<string, number> {
  const picks = Object.entries(tones).map(([mark, all]) => [mark, all[hashOf(mark + look) % all.length]])
  return { ...(Object.fromEntries(picks) as Record<string, number>), w: 0xffffff, m: 0x8f4a3c }
}

const faceRows = [
  'hhhhhhhh',
  'hhhhhhhh',
  'hhsssssh',
  'ssssssss',
  'swessews',
  'ssssssss',
  'sssmmsss',
  'ssssssss',
]

/** 8 by 8. */
export const face = (look: string): Box[] => sprite(faceRows, paletteOf(look))

const repeated = (row: string, count: number): string[] => Array<string>(count).fill(row)

export const figureSize = { width: 16, height: 32 }

/** A player from the front. A sneaking one is lower. */
export function figure(look: string, sneaking: boolean, glow?: number): Box[] {
  const crouch = sneaking ? 4 : 0
  const rows = [
    ...repeated('', crouch),
    ...faceRows.map((row) => `....${row}`),
    ...repeated('cccccccccccccccc', 4),
    ...repeated('ssssccccccccssss', 8),
    ...repeated('....tttttttt', 10 - crouch),
    ...repeated('....bbbbbbbb', 2),
  ]
  const body = sprite(rows, { ...paletteOf(look), t: 0x35406b, b: 0x2b2b2b })
  if (glow === undefined) return body
  return [
    ...body.map(({ x, y, width, height }) => box(x - 1, y - 1, width + 2, height + 2, solid(glow))),
    ...body,
  ]
}
