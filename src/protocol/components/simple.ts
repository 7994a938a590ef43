import { colorNames } from '../../text/color.js'
import { type Component, type Content, decorations, type Draft, type Style } from '../../text/component.js'
import { BoundedCache } from '../bounded-cache.js'
import { readModifiedUtf8, tags } from '../bytes/nbt.js'
import type { Reader } from '../bytes/reader.js'

const deepest = 16
const keys = ['text', 'color', 'type', 'extra', '', ...decorations] as const

// A history keeps components by the thousand, so they share what they can.
const unstyled: Style = {}
const childless: readonly Component[] = []
const literals = new BoundedCache<Content>(64 * 1024)
const namedStyles = new Map<string, Style>(colorNames.map((color) => [color, { color }]))

/**
 * Reads NBT that holds only literal text, colours and decorations, as nearly every animation does, straight into a
 * component. No client rejects those. For anything else it gives nothing, and the general reader has to start over.
 */
export function readSimpleComponent(reader: Reader, tag = reader.u8(), depth = 0): Component | undefined {
  if (tag === tags.string) return { content: readLiteral(reader), style: unstyled, children: childless }
  if (tag !== tags.compound || depth > deepest) return undefined
  let content: Content | undefined
  let colored: Style | undefined = unstyled
  let decorated: Draft<Style> | undefined
  let children: readonly Component[] | undefined = childless
  for (let field = reader.u8(), count = 0; field !== tags.end; field = reader.u8(), count++) {
    const key = readKey(reader)
    switch (key) {
      case 'text':
        if (field !== tags.string) return undefined
        content = readLiteral(reader)
        break
      case 'type':
        if (field !== tags.string || readKey(reader) !== 'text') return undefined
        break
      case 'color':
        colored = field === tags.string ? readColor(reader) : undefined
        break
      case 'extra':
        children = field === tags.list ? readChildren(reader, depth + 1) : undefined
        break
      case '':
        return field === tags.string && count === 0 && depth > 0 ? readWrapped(reader) : undefined
      default:
        if (key === undefined || field !== tags.byte) return undefined
        ;(decorated ??= {})[key] = reader.bool()
    }
    if (!colored || !children) return undefined
  }
  return content && { content, style: decorated ? Object.assign(decorated, colored) : colored, children }
}

function readLiteral(reader: Reader): Content {
  const text = readModifiedUtf8(reader)
  return literals.get(text) ?? literals.set(text, { kind: 'text', text })
}

function readKey(reader: Reader): (typeof keys)[number] | undefined {
  const length = reader.u16()
  const start = reader.skip(length)
  for (const key of keys) {
    let index = key.length === length ? 0 : Infinity
    while (index < length && key.charCodeAt(index) === reader.bytes[start + index]) index++
    if (index === length) return key
  }
  return undefined
}

/** A mixed list wraps each string in a compound whose only key is empty. */
function readWrapped(reader: Reader): Component | undefined {
  const wrapped = readSimpleComponent(reader, tags.string)
  return reader.u8() === tags.end ? wrapped : undefined
}

function readChildren(reader: Reader, depth: number): Component[] | undefined {
  const tag = reader.u8()
  const children = new Array<Component>(reader.count(reader.i32()))
  for (let index = 0; index < children.length; index++) {
    const child = readSimpleComponent(reader, tag, depth)
    if (!child) return undefined
    children[index] = child
  }
  return children.length > 0 ? children : undefined
}

const hexSign = '#'.charCodeAt(0)
const hexLength = '#rrggbb'.length
/** By byte, the code of a hex digit in lower case, or 0. */
const hexDigits = new Uint8Array(256)
for (const digit of '0123456789abcdefABCDEF')
  hexDigits[digit.charCodeAt(0)] = digit.toLowerCase().charCodeAt(0)

function readColor(reader: Reader): Style | undefined {
  const { bytes, offset } = reader
  if (bytes[offset + 2] !== hexSign) return namedStyles.get(readModifiedUtf8(reader))
  if (reader.u16() !== hexLength) return undefined
  reader.skip(1)
  const color = String.fromCharCode(
    hexSign,
    digit(reader),
    digit(reader),
    digit(reader),
    digit(reader),
    digit(reader),
    digit(reader),
  )
  return color.includes('\0') ? undefined : { color }
}

const digit = (reader: Reader): number => hexDigits[reader.u8()] as number
