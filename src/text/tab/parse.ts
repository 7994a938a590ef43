import { colorOf } from '../color.js'
import { componentOf, decorations, namespaced, text, type Component, type Style } from '../component.js'
import { NestingError, TextError } from '../errors.js'
import { legacyCodes } from '../legacy/codes.js'
import { styleAfter } from '../legacy/parse.js'
import { parseMiniMessage } from '../minimessage/parse.js'
import { Tag, type TagHandler } from '../minimessage/tag.js'
import { bareHex, respellColors, toSectionCodes, type Spelling } from './colors.js'
import { objectAt, profileFrom, profileOfTexture, type HeadOptions } from './objects.js'

/** How TAB's text is read. */
export interface TabTextOptions extends HeadOptions {
  /** Read it as TAB does on a server that has MiniMessage, such as Paper or Velocity. Off by default. */
  readonly miniMessage?: boolean
}

const undecorated: Style = Object.fromEntries(decorations.map((name) => [name, false]))

function readCodes(source: string, base: Style, options: TabTextOptions, pieces: Component[]): void {
  const input = respellColors(source, bareHex)
  const lastCloser = input.lastIndexOf('>')
  const marks = /§[^]?|#[0-9a-fA-F]{6}|</g
  let style: Style = {}
  let from = 0
  const takeText = (end: number, resume: number): void => {
    if (end > from) pieces.push(text(input.slice(from, end), { ...style, ...base }))
    from = marks.lastIndex = resume
  }

  for (let mark = marks.exec(input); mark; mark = marks.exec(input)) {
    const [spelled] = mark
    if (spelled === '<') {
      const object = mark.index < lastCloser ? objectAt(input, mark.index, options) : undefined
      if (!object) continue
      takeText(mark.index, object.end)
      pieces.push(object.component)
      continue
    }
    takeText(mark.index, mark.index + spelled.length)
    const code = legacyCodes.get(spelled.slice(1))
    if (spelled.startsWith('#')) style = { color: colorOf(parseInt(spelled.slice(1), 16)) }
    else if (code) style = code.kind === 'reset' ? { color: 'white' } : styleAfter(style, code)
  }
  // Even when empty, the last piece keeps the colour that a prefix hands on to a name.
  pieces.push(text(input.slice(from), { ...style, ...base }))
}

function parseOwnSyntax(input: string, options: TabTextOptions): Component {
  const pieces: Component[] = []
  let from = 0
  // An opener with no closer takes its line along, so that the openers after it do not each search again.
  for (const match of input.matchAll(/<font:(.*?)(?:>(.*?)(?:(<\/font>)|$)|$)/gm)) {
    const [whole, font = '', content = '', closer] = match
    if (closer === undefined) continue
    if (match.index > from) readCodes(input.slice(from, match.index), {}, options, pieces)
    readCodes(content, { font: namespaced(font) }, options, pieces)
    from = match.index + whole.length
  }
  if (from < input.length) readCodes(input.slice(from), {}, options, pieces)
  return text('', { color: 'white', ...undecorated }, pieces)
}

const asTags: Spelling = {
  gradient: (from, content, to) => `<gradient:#${from}:#${to}>${content}</gradient>`,
  color: (digits) => `<color:#${digits}>`,
}

function parseThroughMiniMessage(input: string, options: TabTextOptions): Component {
  // TAB opens five tags before each colour code. One does as well, and nests less, unless a closer can tell.
  const closesDecoration = new RegExp(`</(?:${decorations.join('|')})`, 'i').test(input)
  const switchOff = closesDecoration
    ? decorations.map((name) => `<${name}:false>`).join('')
    : '<!decorations>'
  const markup = respellColors(input, asTags)
    .replace(/§([0-9a-fk-or])/gi, (_, character: string) => {
      const code = legacyCodes.get(character)!
      if (code.kind === 'color') return `${switchOff}<${code.color}>`
      return code.kind === 'reset' ? '<reset>' : `<${code.decoration}>`
    })
    .replace(/(?<!:)#[0-9a-f]{6}(?![:>])/gi, '<color:$&>')

  const headTag =
    (profileOf: (id: string) => object): TagHandler =>
    (args) =>
      Tag.selfClosingInserting(
        componentOf({ kind: 'head', ...profileOf(args.pop().lowerValue.trim()), hat: true }),
      )
  const tags = {
    '!decorations': Tag.styling(undecorated),
    head_texture: headTag(profileOfTexture),
    mineskin: headTag((id) => profileFrom('mineskin', id, options)),
  }
  return parseMiniMessage(markup, { tags })
}

export function parseTabText(source: string, options: TabTextOptions = {}): Component {
  const input = toSectionCodes(source)
  if (options.miniMessage && input.includes('<')) {
    try {
      return parseThroughMiniMessage(input, options)
    } catch (error) {
      // TAB falls back on its own syntax when MiniMessage throws.
      if (!(error instanceof TextError) || error instanceof NestingError) throw error
    }
  }
  return parseOwnSyntax(input, options)
}
