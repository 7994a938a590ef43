export const barColors = ['BLUE', 'GREEN', 'PINK', 'PURPLE', 'RED', 'WHITE', 'YELLOW']

/** TAB's boss bar styles, with the notches that each draws. */
export const barNotches: ReadonlyMap<string, number> = new Map([
  ['PROGRESS', 0],
  ['NOTCHED_6', 6],
  ['NOTCHED_10', 10],
  ['NOTCHED_12', 12],
  ['NOTCHED_20', 20],
])
