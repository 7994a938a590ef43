import type { Component } from './component.js'
import type { Text } from './drawn.js'
import { json } from './json/index.js'
import { legacy } from './legacy/index.js'
import { markdown } from './markdown/index.js'
import { miniMessage } from './minimessage/index.js'
import { plain } from './plain.js'
import { quickText } from './quicktext/index.js'
import { tabText } from './tab/index.js'
import { unflatten } from './unflatten.js'

export interface Format {
  parse(input: string): Component
  stringify(component: Component): string
}

export const formats = {
  minimessage: miniMessage,
  legacy,
  section: {
    parse: (input) => legacy.parse(input, { character: '§' }),
    stringify: (component) => legacy.stringify(component, { character: '§', hex: 'repeated' }),
  },
  json,
  plain,
  tab: tabText,
  'tab-minimessage': {
    parse: (input) => tabText.parse(input, { miniMessage: true }),
    stringify: miniMessage.stringify,
  },
  quicktext: quickText,
  markdown,
} satisfies Record<string, Format>

/** The name of a text format. */
export type FormatName = keyof typeof formats

export const formatNames = Object.keys(formats) as [FormatName, ...FormatName[]]

/** Drawn text as markup of a format. */
export function printText(drawn: Text, format: FormatName): string {
  return formats[format].stringify(unflatten(drawn))
}
