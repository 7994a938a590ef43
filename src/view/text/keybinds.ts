/** The game's default controls. A letter or digit names itself; the rest are translation keys. */
const defaultKeys: Readonly<Record<string, string>> = {
  forward: 'W',
  left: 'A',
  back: 'S',
  right: 'D',
  jump: 'key.keyboard.space',
  sneak: 'key.keyboard.left.shift',
  sprint: 'key.keyboard.left.control',
  attack: 'key.mouse.left',
  use: 'key.mouse.right',
  pickItem: 'key.mouse.middle',
  inventory: 'E',
  drop: 'Q',
  swapOffhand: 'F',
  swapHands: 'F',
  chat: 'T',
  command: '/',
  playerlist: 'key.keyboard.tab',
  socialInteractions: 'P',
  advancements: 'L',
  quickActions: 'G',
  screenshot: 'F2',
  togglePerspective: 'F5',
  fullscreen: 'F11',
  saveToolbarActivator: 'C',
  loadToolbarActivator: 'X',
}

const keyByBind = new Map<string, string>([
  ...Object.entries(defaultKeys).map(([bind, key]) => [`key.${bind}`, key] as const),
  ...[...'123456789'].map((digit) => [`key.hotbar.${digit}`, digit] as const),
])

/** What a keybind shows to a player who has not changed the controls. An unknown one is translated as it is. */
export function keyName(bind: string, translate: (key: string) => string | undefined): string | undefined {
  const key = keyByBind.get(bind)
  if (key === undefined) return translate(bind)
  return translate(key) ?? key.replace(/^key\.\w+\./, '').toUpperCase()
}
