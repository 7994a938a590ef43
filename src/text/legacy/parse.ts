import { colorOf } from '../color.js'
import { text, type Component, type Style } from '../component.js'
import { parseJavaInt } from '../java-numbers.js'
import { legacyCodes, type LegacyCode } from './codes.js'

/** How legacy text is read. */
export interface LegacyParseOptions {
  /** The character that starts a code. By default both `&` and `§` do. */
  readonly character?: string
}

/** A code and the part of the input that spells it. */
export interface FoundCode {
  readonly code: LegacyCode
  readonly start: number
  readonly end: number
}

function hexCode(digits: string, start: number, end: number): FoundCode | undefined {
  const rgb = parseJavaInt(digits, 16)
  return rgb === undefined ? undefined : { code: { kind: 'color', color: colorOf(rgb) }, start, end }
}

/** The code whose last marker is at `at`. */
function codeAt(input: string, at: number): FoundCode | undefined {
  if (input[at - 12] === input[at] && input[at - 11] === 'x') {
    const digits = [-9, -7, -5, -3, -1, 1].map((offset) => input[at + offset]).join('')
    return hexCode(digits, at - 12, at + 2)
  }
  if (input[at + 1] === '#' && at + 8 <= input.length) return hexCode(input.slice(at + 2, at + 8), at, at + 8)
  const code = legacyCodes.get(input[at + 1]!)
  return code && { code, start: at, end: at + 2 }
}

/** Scans from the end, as Adventure does. That decides how a broken `&x` sequence falls apart. */
export function findCodes(input: string, markers: string): FoundCode[] {
  const found: FoundCode[] = []
  for (let at = input.length - 2; at >= 0; at--) {
    const code = markers.includes(input[at]!) ? codeAt(input, at) : undefined
    if (!code) continue
    found.push(code)
    at = code.start
  }
  return found.reverse()
}

export function styleAfter(style: Style, code: LegacyCode): Style {
  if (code.kind === 'decoration') return { ...style, [code.decoration]: true }
  return code.kind === 'color' ? { color: code.color } : {}
}

export function parseLegacy(input: string, { character = '&§' }: LegacyParseOptions = {}): Component {
  const pieces: Component[] = []
  let style: Style = {}
  let from = 0
  for (const { code, start, end } of findCodes(input, character)) {
    if (start > from) pieces.push(text(input.slice(from, start), style))
    style = styleAfter(style, code)
    from = end
  }
  // A code at the very end draws nothing, but colours whatever a plugin appends.
  if (from < input.length || Object.keys(style).length > 0) pieces.push(text(input.slice(from), style))
  return pieces.length === 1 ? pieces[0]! : text('', {}, pieces)
}
