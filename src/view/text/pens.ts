import { isNamedColor } from '../../text/color.js'
import { decorations, type Style } from '../../text/component.js'
import type { Pen } from '../../text/flatten.js'
import { codeOfColor, decorationCodes, legacyCodes, type LegacyCode } from '../../text/legacy/codes.js'
import type { Rules } from '../rules.js'

const white: LegacyCode = { kind: 'color', color: 'white' }
const undecorated: Style = Object.fromEntries(decorations.map((decoration) => [decoration, false]))

function afterCode(style: Style, code: LegacyCode | undefined, reset: Style): Style {
  if (!code) return style
  if (code.kind === 'reset') return reset
  if (code.kind === 'color') return { ...style, ...undecorated, color: code.color }
  return { ...style, [code.decoration]: true }
}

/** Writes text that may hold `§` codes. Returns the style that it ends in. */
function writeCoded(write: Pen, coded: string, first: Style, reset: Style, unknown?: LegacyCode): Style {
  let style = first
  let from = 0
  for (let at = coded.indexOf('§'); at !== -1; at = coded.indexOf('§', from)) {
    write(coded.slice(from, at), style)
    style = afterCode(style, legacyCodes.get(coded.charAt(at + 1)) ?? unknown, reset)
    from = at + 2
  }
  write(coded.slice(from), style)
  return style
}

/** From 1.16: codes end with their own piece, and `§r` returns to that piece's style. */
export function piecewisePen(write: Pen): Pen {
  return (piece, style) => void writeCoded(write, piece, style, style)
}

function codesOf(style: Style): string {
  let codes = style.color && isNamedColor(style.color) ? `§${codeOfColor(style.color)}` : ''
  for (const decoration of decorations) if (style[decoration]) codes += `§${decorationCodes[decoration]}`
  return codes
}

/** Until 1.15.2 the client joins all pieces into one string of codes, so a code can outlast its piece. */
export function oneStringPen(write: Pen, rules: Rules, first: Style): Pen {
  const unknown = rules.unknownCodeIsWhite ? white : undefined
  let running = first
  let lastCodes = ''
  return (piece, style) => {
    if (piece === '' && !rules.emptyPiecesReset) return
    const codes = codesOf(style)
    let lead = ''
    if (rules.everyPieceResets) lead = codes
    else if (codes !== lastCodes) lead = lastCodes === '' ? codes : `§r${codes}`
    lastCodes = codes

    const { insertion, hover, click } = style
    const withEvents: Pen = (part, look) => write(part, { ...look, insertion, hover, click })
    running = writeCoded(withEvents, lead + piece, running, {}, unknown)
    if (rules.everyPieceResets) running = {}
  }
}
