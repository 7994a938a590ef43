import { text, type Component, type Hover } from '../component.js'
import { eraOf, type Era } from '../era.js'
import { checkNesting, TextError } from '../errors.js'
import { readContent } from './read-content.js'
import { readHover } from './read-hover.js'
import { readStyle } from './read-style.js'
import type { Reader } from './reader.js'
import { isFields, stringIn, type Fields } from './values.js'

/** How JSON text is read. */
export interface JsonReadOptions {
  /** Ignore the keys that a client of this version does not know. By default those of every era are read. */
  readonly gameVersion?: string
  /** Hears of each malformed part, which is then left out. Without it, the first one throws. */
  readonly onFault?: (message: string) => void
}

class ValueReader implements Reader {
  readonly era: Era
  readonly anyEra: boolean
  private depth = 0

  constructor(private readonly options: JsonReadOptions) {
    this.era = eraOf(options.gameVersion)
    this.anyEra = options.gameVersion === undefined
  }

  component(value: unknown): Component {
    const literal = stringIn(value)
    if (literal !== undefined) return text(literal)
    checkNesting(++this.depth)
    const component = this.nested(value)
    this.depth--
    return component
  }

  optional(value: unknown): Component | undefined {
    return value === undefined || value === null ? undefined : this.component(value)
  }

  list(value: unknown, key: string): Component[] {
    if (Array.isArray(value)) return value.map((item) => this.component(item))
    if (value !== undefined) this.fault(`"${key}" must be a list`)
    return []
  }

  fault(message: string): undefined {
    if (!this.options.onFault) throw new TextError(`Not a text component: ${message}`)
    this.options.onFault(message)
  }

  private nested(value: unknown): Component {
    if (Array.isArray(value)) {
      const [parent, ...rest] = this.list(value, 'a list')
      if (parent) return { ...parent, children: [...parent.children, ...rest] }
      return this.fault('the list is empty') ?? text('')
    }
    if (!isFields(value)) return this.fault(`found ${String(value)}`) ?? text('')
    // A list of NBT holds one type, so a mixed list wraps its elements in compounds with an empty key.
    if (value[''] !== undefined && Object.keys(value).length === 1) return this.component(value[''])
    return {
      content: readContent(value, this) ?? { kind: 'text', text: '' },
      style: readStyle(value, this),
      children: this.list(value.extra, 'extra'),
    }
  }
}

/** Reads a component from parsed JSON, or from NBT as plain values. Too deep a nesting always throws. */
export function readComponent(value: unknown, options: JsonReadOptions = {}): Component {
  return new ValueReader(options).component(value)
}

/** The tooltip of an item given as `id`, `count`, and `components` or `tag`. Undefined without an id. */
export function itemHover(item: Fields): Hover | undefined {
  return readHover({ action: 'show_item', contents: item }, new ValueReader({ onFault: () => {} }))
}
