import type { Color } from '../text/component.js'

const named = new Map(
  Object.entries({
    black: 0x000000,
    dark_blue: 0x0000aa,
    dark_green: 0x00aa00,
    dark_aqua: 0x00aaaa,
    dark_red: 0xaa0000,
    dark_purple: 0xaa00aa,
    gold: 0xffaa00,
    gray: 0xaaaaaa,
    dark_gray: 0x555555,
    blue: 0x5555ff,
    green: 0x55ff55,
    aqua: 0x55ffff,
    red: 0xff5555,
    light_purple: 0xff55ff,
    yellow: 0xffff55,
    white: 0xffffff,
  }),
)

/** A colour as `0xrrggbb`. Anything that is no colour is white. */
export function rgbOf(color: Color): number {
  return named.get(color) ?? (/^#[0-9a-f]{6}$/i.test(color) ? parseInt(color.slice(1), 16) : 0xffffff)
}

const bossBarColors = new Map(
  Object.entries({
    pink: '#ec2fb8',
    blue: '#2fb7ec',
    red: '#e23a1f',
    green: '#35d42a',
    yellow: '#e9e32a',
    purple: '#8a2fec',
  }),
)

export const bossBarColor = (name: string): Color => bossBarColors.get(name) ?? '#ececec'
