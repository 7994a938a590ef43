import type { Text } from '../text/drawn.js'
import { cursorOn, dialogOf, type View } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn, words } from './line.js'

function* textsOf(view: View): Generator<readonly [place: string, text: Text]> {
  const open = dialogOf(view)
  if (!open) return
  yield ["the dialog's title", open.title]
  for (const part of open.body) yield ["the dialog's body", part]
  for (const { label, initial, options } of open.inputs) {
    const texts = [label, ...(initial ? [words(initial)] : []), ...options.map((option) => option.label)]
    for (const text of texts) yield ["the dialog's input", text]
  }
  for (const { label, tooltip } of open.buttons) {
    yield ["the dialog's button", label]
    if (tooltip) yield ["the dialog's tooltip", tooltip]
  }
}

export const dialog = defineSurface({
  life: 'window',
  edition: 2,
  lines: (view) => [...textsOf(view)].flatMap(([, text]) => linesIn(text)),
  cursor: () => cursorOn(({ dialog }) => dialog),
  leak: {
    name: 'dialog',
    who: 'anyone who is shown the dialog',
    fix: 'Build its texts and buttons from the display name.',
    texts: textsOf,
  },
  traffic: { name: 'dialog', updates: ['dialog'], apart: true },
  section: { name: 'dialog', heading: 'Dialog' },
})
