import type { Origin, Written } from '../../placeholders/pieces.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError, messageOf } from '../../support/errors.js'
import { readTextFile } from '../../support/text-file.js'
import { parseJavaYaml, type Entry, type Node, type Warn } from './tree.js'

const guessedEncoding =
  'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8 or name its code page with --encoding.'

const typeNames = {
  text: 'text',
  boolean: 'true or false',
  integer: 'a whole number',
  decimal: 'a decimal number',
  date: 'a date',
  null: 'empty',
  list: 'a list',
  map: 'a section',
} satisfies Record<Node['type'], string>

/** Java's `toString` of a value. A list item such as `Rank: x` is a map, and shows as `{Rank=x}`. */
export function javaText(node: Node): string {
  if (node.type === 'list') return `[${node.items.map(javaText).join(', ')}]`
  if (node.type !== 'map') return node.text
  return `{${node.entries.map(({ key, value }) => `${key.text}=${javaText(value)}`).join(', ')}}`
}

const written = (node: Node): Written => ({
  text: javaText(node).replaceAll('\\n', '\n'),
  origin: node.origin,
})

/** A map of settings. Keys ignore case, and a value of the wrong type counts as absent, with a warning. */
export class Section {
  readonly entries: readonly Entry[]

  constructor(
    node: Node | undefined,
    /** The line of the section's key, which also answers for settings that are left out. */
    readonly origin: Origin,
    readonly warn: Warn,
  ) {
    this.entries = node?.type === 'map' ? node.entries : []
  }

  static parse(source: string, file: string, warn: Warn): Section {
    return new Section(parseJavaYaml(source, file, warn), { file, line: 1 }, warn)
  }

  static read(file: string, warn: Warn, encoding?: string): Section {
    let guess = ''
    const source = readTextFile(file, { encoding, warn: (message) => (guess = message) })
    const [, line] = /^:(\d+)/.exec(guess.slice(file.length)) ?? []
    if (line === undefined) return Section.parse(source, file, warn)
    try {
      const section = Section.parse(source, file, warn)
      warn({ file, line: Number(line) }, 'encoding', guessedEncoding)
      return section
    } catch (cause) {
      throw new UsageError(`${messageOf(cause)} ${guessedEncoding}`, { cause })
    }
  }

  /** The same settings, for a reading that warns of nothing. */
  silenced(): Section {
    return new Section({ type: 'map', entries: this.entries, origin: this.origin }, this.origin, () => {})
  }

  entry(key: string): Entry | undefined {
    return this.entries.find((entry) => entry.key.text.toLowerCase() === key.toLowerCase())
  }

  has(key: string): boolean {
    return this.entry(key) !== undefined
  }

  originOf(key: string): Origin {
    return this.entry(key)?.key.origin ?? this.origin
  }

  section(key: string): Section {
    return new Section(this.#typed(key, ['map']), this.originOf(key), this.warn)
  }

  /** Every child as a named section, in file order. */
  sections(): [name: string, section: Section][] {
    return this.entries.map((entry) => [
      entry.key.text,
      new Section(this.#checked(entry, ['map']), entry.key.origin, this.warn),
    ])
  }

  text(key: string): Written | undefined {
    const node = this.#typed(key, ['text'])
    return node && written(node)
  }

  textOr(key: string, fallback: string): Written {
    return this.text(key) ?? { text: fallback, origin: this.originOf(key) }
  }

  /** A value of any type, as text. */
  value(key: string): Written | undefined {
    const node = this.entry(key)?.value
    return !node || node.type === 'null' ? undefined : { text: javaText(node), origin: node.origin }
  }

  boolean(key: string): boolean | undefined {
    const node = this.#typed(key, ['boolean'])
    return node && javaText(node) === 'true'
  }

  number(key: string, ...types: ('integer' | 'decimal')[]): number | undefined {
    const node = this.#typed(key, ['integer', ...types])
    return node && Number(javaText(node))
  }

  list(key: string): Written[] | undefined {
    const node = this.#typed(key, ['list'])
    if (node?.type !== 'list') return undefined
    return node.items.map((item) => {
      if (item.type === 'text' || item.type === 'integer') return written(item)
      if (item.type === 'null') {
        this.warn(
          item.origin,
          'empty-item',
          "YAML reads this item as empty. Put it in quotes, or write '' for a blank line.",
        )
        return { text: '', origin: item.origin }
      }
      this.warn(item.origin, 'yaml', `YAML reads this item as ${typeNames[item.type]}. Put it in quotes.`)
      return written(item)
    })
  }

  warnOfOtherKeys(known: readonly string[], tolerated: readonly string[] = []): void {
    const allowed = [...known, ...tolerated].map((key) => key.toLowerCase())
    for (const { key } of this.entries) {
      if (allowed.includes(key.text.toLowerCase())) continue
      this.warn(
        key.origin,
        'unknown-name',
        `"${key.text}" is not a setting here. ${didYouMean(key.text, known)}`,
      )
    }
  }

  #typed(key: string, types: readonly Node['type'][]): Node | undefined {
    const entry = this.entry(key)
    return entry && this.#checked(entry, types)
  }

  #checked({ key, value }: Entry, types: readonly Node['type'][]): Node | undefined {
    if (types.includes(value.type)) return value
    if (value.type === 'null') return undefined
    const wanted = typeNames[types[0] ?? 'text']
    this.warn(
      key.origin,
      'wrong-type',
      `"${key.text}" must be ${wanted} but is ${typeNames[value.type]}, so it is ignored.`,
    )
    return undefined
  }
}
