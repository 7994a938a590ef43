import { quoted } from '../../support/quoted.js'
import { maxDepth } from '../bytes/nbt.js'
import { Malformed } from '../rejections.js'
import type { WireRules } from '../wire-rules.js'
import { isFields, type Fields } from '../../text/json/values.js'
import { checkStyle } from './check-style.js'

/** In the order in which a client looks for them. */
const contentKeys = ['text', 'translate', 'keybind', 'score', 'selector', 'nbt', 'sprite', 'player']
const specifiers = /%(?:\d+\$)?s|%%|(%)/g

/** Throws `Malformed` wherever the version's client fails to read a parsed component. */
export class ComponentCheck {
  /** Set when the component reads well, but using it throws. */
  thrown: string | undefined
  private depth = 0

  constructor(readonly rules: WireRules) {}

  component(value: unknown): void {
    if (this.isText(value)) return
    if (++this.depth > maxDepth) {
      throw new Malformed('component-too-deep', `has a component nested more than ${maxDepth} deep`)
    }
    if (Array.isArray(value)) this.list(value)
    else if (isFields(value)) this.fields(value)
    else throw malformed(`${quoted(value ?? 'nothing')} where a component belongs`)
    this.depth--
  }

  optional(value: unknown): void {
    if (value !== undefined) this.component(value)
  }

  private list(parts: readonly unknown[]): void {
    if (parts.length === 0 && this.rules.nbtComponents) {
      throw new Malformed('component-empty-list', 'has an empty list as a component')
    }
    for (const part of parts) this.component(part)
  }

  private fields(fields: Fields): void {
    this.content(fields)
    checkStyle(fields, this)
    if (fields.extra === undefined) return
    const extra = listIn(fields, 'extra')
    if (extra.length === 0)
      throw new Malformed('component-empty-list', 'has a component with an empty "extra"')
    this.list(extra)
  }

  private content(fields: Fields): void {
    if (typeof fields.text === 'string') return
    const key = contentKeys.find((name) => fields[name] !== undefined)
    if (key === undefined) {
      throw new Malformed('component-no-content', 'has a component with no "text" or other content')
    }
    if (
      (key === 'keybind' && !this.rules.keybindComponents) ||
      (key === 'nbt' && !this.rules.nbtPathComponents)
    ) {
      throw new Malformed(
        'component-no-content',
        `has a "${key}" component, which this version does not know`,
      )
    }
    const value = fields[key]
    if (key === 'sprite' || key === 'player') {
      if (this.rules.objectComponents) return key === 'player' ? checkHead(value) : undefined
      throw new Malformed('component-object-unsupported', `has an object component with a ${key}`)
    }
    if (key === 'score') {
      if (isFields(value) && value.name !== undefined && value.objective !== undefined) return
      throw malformed('a score component without a name and an objective')
    }
    if (!this.isText(value)) throw malformed(`a component whose "${key}" is not a string`)
    if (key === 'translate') this.translation(String(value), fields)
  }

  private translation(key: string, fields: Fields): void {
    if (fields.with !== undefined) {
      for (const argument of listIn(fields, 'with')) if (!isScalar(argument)) this.component(argument)
    }
    // No language has a key with a percent sign, so such a key is its own template.
    if (this.rules.badSpecifierThrows && [...key.matchAll(specifiers)].some(([, stray]) => stray)) {
      this.thrown = `has the translation ${quoted(key)}, whose format this version cannot fill`
    }
  }

  /** Gson turns a number or a boolean into a string; the codec does not. */
  private isText(value: unknown): boolean {
    return typeof value === 'string' || (isScalar(value) && !this.rules.nbtComponents)
  }
}

/** The game reads a head's owner as a player's name: up to 16 printable ASCII characters, and no space. */
function checkHead(player: unknown): void {
  const name = isFields(player) ? player.name : player
  if (typeof name !== 'string' || /^[!-~]{0,16}$/.test(name)) return
  throw new Malformed('component-head-name-invalid', `has a head whose owner is named ${quoted(name)}`)
}

function listIn(fields: Fields, key: string): unknown[] {
  const value = fields[key]
  if (Array.isArray(value)) return value
  throw malformed(`a component whose "${key}" is not a list`)
}

function isScalar(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'boolean'
}

function malformed(what: string): Malformed {
  return new Malformed('component-malformed', `has ${what}`)
}
