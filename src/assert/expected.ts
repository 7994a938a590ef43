import { inspect, types } from 'node:util'
import type { Viewer } from '../observe/viewer.js'
import type { PlaceholderSyntax } from '../placeholders/syntaxes.js'
import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import { plainLine, type SurfaceLine, wholeLine } from '../surfaces/line.js'
import { surfaceTable } from '../surfaces/table.js'
import { findStyled } from '../text/compare.js'
import type { Component } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import { type FormatName, formatNames, formats, printText } from '../text/formats.js'
import { plain } from '../text/plain.js'
import { type Span, wordFinder } from '../text/words.js'
import { draw, onceWhileSame } from '../view/index.js'
import { placeholderFiller } from './known-players.js'
import type { NametagSurface, Surface } from './surface.js'
import { usersRegex } from './users-regex.js'

/** What a line should show. A string matches whole words: `Alice` is in `[VIP] Alice`, not in `Alice2`. */
export type Expected =
  | string
  | RegExp
  /** The whole line, to the letter. */
  | { readonly exactly: string }
  | { readonly regex: string | RegExp }
  /** Whole words, each character in its style. The format is MiniMessage unless `format` names another. With `only`, the line has no other tooltip or click. */
  | { readonly styled: string | Component; readonly format?: FormatName; readonly only?: boolean }
  /** Each of these, all in one line. */
  | { readonly all: readonly Expected[] }
  /** Whole words, with placeholders filled in from what the bots see now. They are about `of`, or the viewer. */
  | { readonly template: string; readonly of?: Viewer | string; readonly syntax?: PlaceholderSyntax }

export type LineTest = (line: SurfaceLine) => boolean

/** An expectation, ready to be tried on many lines. */
export interface Pattern {
  /** Finishes "a line with …". */
  readonly description: string
  readonly find: (text: Text) => Span | undefined
  readonly matches: LineTest
  /** `matches` as a test of the line alone. It is the same function until a placeholder's value changes. */
  readonly testNow: () => LineTest
  /** A line in the form that the expectation was written in. */
  readonly print: (line: SurfaceLine) => string
  /** Why the nearest of these lines is no match. */
  readonly explain: (lines: readonly SurfaceLine[]) => string | undefined
}

type Search = Pick<Pattern, 'description' | 'find'> & Partial<Pattern>

export function patternOf(expected: Expected, surface: Surface): Pattern {
  if (typeof expected === 'object' && expected && 'template' in expected)
    return templatePattern(expected, surface)
  if (typeof expected === 'object' && expected && 'all' in expected) return allPattern(expected, surface)
  const search = searchFor(expected, surface)
  // Most lines outlive a packet, so each is judged once.
  const verdicts = new WeakMap<SurfaceLine, boolean>()
  const judge = (line: SurfaceLine): boolean =>
    search.find(line.text) !== undefined || (!!line.score && search.find(wholeLine(line)) !== undefined)
  return {
    print: plainLine,
    explain: () => undefined,
    ...search,
    testNow: () => judge,
    matches(line) {
      let verdict = verdicts.get(line)
      if (verdict === undefined) verdicts.set(line, (verdict = judge(line)))
      return verdict
    },
  }
}

function allPattern({ all }: Extract<Expected, { all: unknown }>, surface: Surface): Pattern {
  const [first, ...others] = Array.isArray(all) ? all.map((part: Expected) => patternOf(part, surface)) : []
  if (!first) throw new UsageError('"all" takes a list of what one line should show.')
  const parts = [first, ...others]
  const allOf = onceWhileSame(
    (...tests: LineTest[]): LineTest =>
      (line) =>
        tests.every((test) => test(line)),
  )
  return {
    description: parts.map(({ description }) => description).join(' and '),
    find: (text) => (others.every((part) => part.find(text)) ? first.find(text) : undefined),
    matches: (line) => parts.every((part) => part.matches(line)),
    testNow: () => allOf(...parts.map((part) => part.testNow())),
    print: first.print,
    explain: (lines) => parts.find((part) => !lines.some(part.matches))?.explain(lines),
  }
}

/** A value such as the online count can change during the wait, so the words are worked out for each view. */
function templatePattern(
  { template, of, syntax }: Extract<Expected, { template: string }>,
  surface: Surface,
): Pattern {
  const { bot } = surface
  const target = of ?? (surface as Partial<NametagSurface>).player
  const fill = placeholderFiller(template, bot, { target, syntax })
  const patternFor = onceWhileSame((words: string) => patternOf(words, surface))
  const current = (): Pattern => patternFor(fill())
  return {
    description: `the words of "${template}"`,
    find: (text) => current().find(text),
    matches: (line) => current().matches(line),
    testNow: () => current().testNow(),
    print: plainLine,
    explain: () => `With its placeholders filled in, that is ${current().description}.`,
  }
}

function searchFor(expected: Expected, surface: Surface): Search {
  if (typeof expected === 'string') return wordSearch(expected)
  if (types.isRegExp(expected)) return regexSearch(expected)
  const keys = Object.keys(expected ?? {})
    .sort()
    .join()
  if (keys === 'exactly' && 'exactly' in expected) return exactSearch(expected.exactly)
  if (keys === 'regex' && 'regex' in expected) return regexSearch(expected.regex)
  if (/^(format,)?(only,)?styled$/.test(keys) && 'styled' in expected) return styledSearch(expected, surface)
  throw new UsageError(
    `Cannot look for ${inspect(expected)}. Give a string, { exactly }, { regex }, { styled }, { template } or { all }.`,
  )
}

/** Text that no single line can hold would make a `never` pass, whatever was drawn. */
function requireOneLine(wanted: unknown): void {
  if (typeof wanted !== 'string') throw new UsageError(`Cannot look for ${inspect(wanted)}: it is not text.`)
  if (wanted.includes('\n')) {
    throw new UsageError(
      `${JSON.stringify(wanted)} has a line break, and text is matched one line at a time.`,
    )
  }
}

function requireSomething(wanted: string): void {
  requireOneLine(wanted)
  if (wanted.trim() === '')
    throw new UsageError("Empty text is in every line. For a blank line, use { exactly: '' }.")
}

function wordSearch(words: string): Search {
  requireSomething(words)
  if (words.includes('§')) {
    throw new UsageError(`Players never see the § codes in "${words}". Use { styled, format: 'legacy' }.`)
  }
  return {
    find: wordFinder(words),
    description: `the word${words.includes(' ') ? 's' : ''} "${words}"`,
    explain(lines) {
      const near = lines.map(plainLine).find((line) => line.toLowerCase().includes(words.toLowerCase()))
      if (!near && /&[\da-fk-or#]/i.test(words))
        return "A string is plain text. For & codes, use { styled, format: 'legacy' }."
      return near && `"${near}" is close, but a string matches whole words, in the same letter case.`
    },
  }
}

function exactSearch(whole: string): Search {
  requireOneLine(whole)
  return {
    description: `exactly "${whole}"`,
    find: ({ plain }) => (plain === whole ? { start: 0, end: whole.length } : undefined),
  }
}

function regexSearch(source: string | RegExp): Search {
  const { regex, exec } = usersRegex(source)
  return {
    description: `a match for ${String(regex)}`,
    find(text) {
      const match = exec(text.plain)
      return match ? { start: match.index, end: match.index + match[0].length } : undefined
    },
  }
}

/** MiniMessage keeps a mistyped tag as text. A name in angle brackets is text too, but has a capital. */
export function unknownTagIn(expected: unknown): string | undefined {
  const { styled, format = 'minimessage' } = (expected ?? {}) as Partial<
    Extract<Expected, { styled: unknown }>
  >
  if (typeof styled !== 'string' || !/minimessage|quicktext/.test(format)) return undefined
  const drawn = plain.stringify(formats[format].parse(styled))
  const tag = [...styled.matchAll(/(?<!\\)<[/!]?[a-z#][^<>]*>/g)].find(([typed]) =>
    drawn.includes(typed),
  )?.[0]
  return (
    tag && `${tag} is no tag of that format, so it is looked for as text. If that is meant, write \\${tag}.`
  )
}

function styledSearch(expected: Extract<Expected, { styled: unknown }>, surface: Surface): Search {
  const { styled, format = 'minimessage', only } = expected
  if (!formatNames.includes(format)) {
    throw new UsageError(`"${format}" is not a text format. ${didYouMean(format, formatNames)}`)
  }
  // Drawn by the viewer's own rules, so that translations and old clients' colours come out alike.
  const wanted = draw(surface.bot.view, typeof styled === 'string' ? formats[format].parse(styled) : styled)
  requireSomething(wanted.plain)
  const options = { only, defaultColor: surfaceTable[surface.name].defaultColor ?? 'white' }
  const print = (line: SurfaceLine): string => printText(wholeLine(line), format)
  return {
    description: `the styled text ${typeof styled === 'string' ? styled : printText(wanted, format)}${only ? ', with no other tooltip or click' : ''}`,
    print,
    find(text) {
      const match = findStyled(wanted, text, options)
      return match.found ? { start: match.index, end: match.index + wanted.plain.length } : undefined
    },
    explain(lines) {
      const unknownTag = unknownTagIn(expected)
      if (unknownTag) return unknownTag
      const misses = lines.flatMap((line) => {
        const match = findStyled(wanted, wholeLine(line), options)
        if (match.found) return []
        const drawn = plainLine(line)
        const nearness =
          match.difference.expectedIndex + (drawn.includes(wanted.plain) ? wanted.plain.length : 0)
        return { ...match.difference, plain: drawn, nearness }
      })
      const [nearest] = misses.sort((a, b) => b.nearness - a.nearness)
      if (!nearest || nearest.nearness === 0) return undefined
      return `The nearest line differs first here:\n  ${nearest.plain}\n  ${' '.repeat(nearest.actualIndex)}^ ${nearest.message}`
    },
  }
}
