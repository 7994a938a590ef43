import type { Text } from '../../../text/drawn.js'
import { same } from '../../../view/same.js'
import type { Change, EventType, Facts } from '../../catalogue.js'

export type DisplayType = Exclude<Extract<EventType, `display.${string}`>, 'display.sound'>

const longestQuote = 120

function quote(...texts: readonly (Text | null | undefined)[]): string {
  const plain = texts.flatMap((text) => text?.plain ?? []).join(' / ')
  return `"${plain.length > longestQuote ? `${plain.slice(0, longestQuote)}…` : plain}"`
}

function sentence<Shown extends object | number>(
  subject: string,
  { before, after }: Change<Shown>,
  words: (shown: Shown) => string,
): string {
  if (before === null) return `${subject} ${words(after!)} appeared`
  if (after === null) return `${subject} ${words(before)} was removed`
  const [old, now] = [words(before), words(after)]
  if (old !== now) return `${subject} ${old} became ${now}`
  const changed = Object.keys(Object.assign({}, before, after)).filter(
    (key) => !same(Reflect.get(before as object, key), Reflect.get(after as object, key)),
  )
  if (changed.length === 0) return `${subject} ${now} was shown again`
  return `${subject} ${now} changed its ${changed.map((key) => (looks.has(key) ? 'style' : key)).join(', ')}`
}

/** With the words unchanged, only a style can differ in these. */
const looks = new Set(['text', 'runs', 'lines', 'title', 'subtitle', 'header', 'footer'])

const describers: { readonly [Type in DisplayType]: (change: Facts[Type]) => string } = {
  'display.tab': (change) => sentence('the tab row', change, ({ text, score }) => quote(text, score)),
  'display.nametag': (change) => sentence('the nametag', change, ({ lines }) => quote(...lines)),
  'display.team': (change) => sentence('the team', change, () => `"${change.team}"`),
  'display.score': (change) => sentence(`in "${change.objective}", ${change.holder}'s score`, change, String),
  'display.header': (change) =>
    sentence('the header and footer', change, ({ header, footer }) => quote(header, footer)),
  'display.bossbar': (change) => sentence('the boss bar', change, ({ title }) => quote(title)),
  'display.title': (change) => sentence('the title', change, ({ title, subtitle }) => quote(title, subtitle)),
  'display.actionbar': (change) => sentence('the action bar', change, quote),
  'display.dialog': (change) => sentence('the dialog', change, ({ title }) => quote(title)),
  'display.item': (change) => sentence(`in slot ${change.slot}, the item`, change, ({ name }) => quote(name)),
  'display.sign': (change) =>
    sentence('the sign', change, ({ front, back }) =>
      quote(...[...front, ...back].filter(({ plain }) => plain)),
    ),
  'display.map': (change) =>
    sentence(`on map ${change.mapId}, the markers`, change, (markers) =>
      markers.map(({ type, name, x, z }) => `${name ? quote(name) : type} at ${x} ${z}`).join(', '),
    ),
  'display.body': (change) => sentence('the body of', change, ({ profileName }) => `"${profileName}"`),
  'display.abilities': (change) =>
    sentence('the game mode', change, ({ gameMode, mayFly }) => `${gameMode}${mayFly ? ' with flight' : ''}`),
  'display.sidebar'({ before, after }) {
    if (!before || !after || !same(before.title, after.title)) {
      return sentence('the sidebar', { before, after }, ({ title }) => quote(title))
    }
    const longer = before.lines.length > after.lines.length ? before : after
    const row = longer.lines.findIndex((_, index) => !same(before.lines[index], after.lines[index]))
    const line = { before: before.lines[row] ?? null, after: after.lines[row] ?? null }
    return sentence('the sidebar line', line, ({ text, score }) => quote(text, score))
  },
}

/** What changed, in a player's words. */
export function describeChange<Type extends DisplayType>(type: Type, change: Facts[Type]): string {
  return describers[type](change)
}
