import type { Color } from '../text/component.js'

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
