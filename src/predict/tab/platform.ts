import { objectiveIn, slots, type View } from '../../view/index.js'

const proxies = /bungee|waterfall|velocity|cord\b|travertine|\bgate\b/i
const withMiniMessage = /paper|purpur|folia|pufferfish|leaf|velocity/i
const withoutMiniMessage = /bungee|spigot|bukkit/i

export const isBehindProxy = ({ connection: { brand } }: View): boolean => proxies.test(brand ?? '')

const objectiveNames = {
  sidebar: ['TAB-Scoreboard'],
  list: ['TAB-PlayerList', 'TAB-YellowNumber'],
  belowName: ['TAB-BelowName'],
}

/** TAB's objectives have fixed names. */
export const showsTabObjective = (view: View, slot: keyof typeof objectiveNames): boolean =>
  objectiveNames[slot].includes(objectiveIn(view, slots[slot])?.name ?? '')

/**
 * What the brand says of MiniMessage. A proxy's brand names the back end too, and TAB may run on either.
 * `unlikely` is no `never`, because another plugin can bring the library along.
 */
export function miniMessageBy({ connection: { brand } }: View): 'certain' | 'likely' | 'unlikely' {
  if (withoutMiniMessage.test(brand ?? '')) return 'unlikely'
  return withMiniMessage.test(brand ?? '') ? 'certain' : 'likely'
}
