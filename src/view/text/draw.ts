import type { Component } from '../../text/component.js'
import type { Text } from '../../text/drawn.js'
import { flatten, type FlattenOptions } from '../../text/flatten.js'
import type { Client } from '../client.js'
import { memoisedEach } from '../memo.js'
import type { Rules } from '../rules.js'
import type { View } from '../state.js'
import { keyName } from './keybinds.js'
import { oneStringPen, piecewisePen } from './pens.js'

function optionsFor({ translations, rules }: Client, pen?: FlattenOptions['pen']): FlattenOptions {
  const translate = (key: string): string | undefined =>
    Object.hasOwn(translations, key) ? translations[key] : undefined
  return {
    translate,
    keybind: (bind) => keyName(bind, translate),
    missingArgument: rules.missingArgumentShowsTemplate ? 'template' : 'empty',
    pen,
  }
}

export function drawFor(client: Client, component: Component): Text {
  let options = client.memos.get(optionsFor) as FlattenOptions | undefined
  if (!options) client.memos.set(optionsFor, (options = optionsFor(client, penFor(client.rules))))
  return flatten(component, options)
}

const penFor = (rules: Rules): FlattenOptions['pen'] =>
  rules.textIsOneLegacyString ? (write) => oneStringPen(write, rules, {}) : piecewisePen

/** For a component that stays in the view, and so is drawn again and again. */
export const drawOnce = memoisedEach(drawFor)

/** A component as this viewer's client draws it: translated, with `§` codes applied by its version's rules. */
export const draw = (view: View, component: Component): Text => drawOnce(view.client, component)

/** A spectator's name in the tab list. */
export function drawItalic(client: Client, name: Component): Text {
  const { rules } = client
  if (!rules.textIsOneLegacyString)
    return drawFor(client, { ...name, style: { ...name.style, italic: true } })
  // The first pen is the name's own; any others are for tooltips.
  let pens = 0
  return flatten(
    name,
    optionsFor(client, (write) => oneStringPen(write, rules, pens++ === 0 ? { italic: true } : {})),
  )
}

/** The characters alone, with any raw `§` codes still in them. */
export const unstyled = (client: Client, component: Component): string =>
  flatten(component, optionsFor(client)).plain
