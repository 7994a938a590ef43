import { didYouMean } from '../../support/did-you-mean.js'
import { mistakeAt, type Place, valueCounter, type YamlNode } from '../../support/yaml-tree.js'

export type Scope = ReadonlyMap<string, YamlNode>

export const variableName = /^[A-Za-z_]\w*$/
/** `$name` needs no quotes inside YAML's braces, as `${name}` does. Each `$$` before one is a plain `$`. */
const reference = /(\$+)(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g
export const wholeReference = /^\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})$/

/** Fills the variables of one file in. */
export class Variables {
  readonly #count = valueCounter()
  /** The values that have been asked for. */
  readonly used = new Set<YamlNode>()

  /** A copy of the node with its variables filled in. `usedAt` is the step that brought it here. */
  fill(node: YamlNode, scope: Scope, usedAt?: Place): YamlNode {
    return this.#copy(node, scope, usedAt)
  }

  #copy(node: YamlNode, scope: Scope | undefined, usedAt: Place | undefined): YamlNode {
    const place = reachedFrom(node.place, usedAt)
    this.#count(place)
    if (node.kind === 'list')
      return { ...node, place, items: node.items.map((item) => this.#copy(item, scope, usedAt)) }
    if (node.kind === 'map') {
      const keys = new Set<string>()
      const entries = node.entries.map((entry) => {
        const at = reachedFrom(entry.place, usedAt)
        const key = scope ? this.#text(entry.key, scope, at) : entry.key
        if (keys.has(key)) throw mistakeAt(at, `With the variables filled in, "${key}" is here twice.`)
        keys.add(key)
        return { key, place: at, node: this.#copy(entry.node, scope, usedAt) }
      })
      return { ...node, place, entries }
    }
    if (!scope || typeof node.value !== 'string') return { ...node, place }
    const [, bare, name = bare] = wholeReference.exec(node.value) ?? []
    if (name) return this.#copy(this.#lookUp(name, scope, place), undefined, place)
    const text = this.#text(node.value, scope, place)
    return { ...node, place, value: text, text }
  }

  #text(written: string, scope: Scope, place: Place): string {
    return written.replace(reference, (all, signs: string, bare?: string, braced?: string) => {
      const plain = signs.slice(0, Math.floor(signs.length / 2))
      if (signs.length % 2 === 0) return plain + all.slice(signs.length)
      const name = bare ?? braced ?? ''
      const value = this.#lookUp(name, scope, place)
      if (value.kind !== 'scalar')
        throw mistakeAt(place, `$${name} is a ${value.kind}, so it cannot be part of a text.`)
      this.#count(place, value.text.length / 10)
      return plain + value.text
    })
  }

  #lookUp(name: string, scope: Scope, place: Place): YamlNode {
    const value = scope.get(name)
    if (!value) {
      const hint = scope.size > 0 ? didYouMean(name, [...scope.keys()]) : ''
      throw mistakeAt(
        place,
        `There is no variable "${name}". ${hint} For a plain $, write $$.`.replace('  ', ' '),
      )
    }
    this.used.add(value)
    return value
  }
}

const reachedFrom = (place: Place, usedAt: Place | undefined): Place =>
  usedAt ? { ...place, usedAt: place.usedAt ? reachedFrom(place.usedAt, usedAt) : usedAt } : place
