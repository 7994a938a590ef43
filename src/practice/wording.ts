import { type Color, type Component, type Style, text } from '../text/component.js'
import { legacy } from '../text/index.js'

/** Reads the `&` codes of a plugin's config, or of a nick. */
export const withCodes = (typed: string): Component => legacy.parse(typed.replace(/&(?=[\da-fk-or])/gi, '§'))

/** Text that the client translates. */
export function translated(key: string, args: readonly Component[] = [], style: Style = {}): Component {
  return { content: { kind: 'translatable', key, args }, style, children: [] }
}

/** A line of one colour. Its parts are never read as markup, whoever typed them. */
export function line(color: Color, ...parts: readonly (string | Component)[]): Component {
  return text(
    '',
    { color },
    parts.map((part) => (typeof part === 'string' ? text(part) : part)),
  )
}
