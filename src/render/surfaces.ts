/** The parts of a snapshot that can be shown or left out, in the order in which a terminal prints them. */
export const surfaces = [
  'tab',
  'nametags',
  'sidebar',
  'bossBars',
  'titles',
  'menu',
  'book',
  'glows',
  'waypoints',
  'chat',
  'problems',
] as const

export type Surface = (typeof surfaces)[number]
