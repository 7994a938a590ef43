import { sameColor } from './color.js'
import { decorations, namespaced, type Color } from './component.js'
import type { DrawnHover, Run, Text } from './drawn.js'
import { sameClick } from './style.js'
import { characterAt, splitsWord } from './words.js'

/** How styled text is compared. */
export interface CompareOptions {
  /** The colour in which the surface draws text that has none. */
  readonly defaultColor?: Color
  /** The text must be the whole line. By default it may be any run of whole words within it. */
  readonly whole?: boolean
  /** The line may have no tooltip or click but the expected ones. */
  readonly only?: boolean
}

/** The first character at which drawn text is not what was expected. */
export interface Difference {
  /** In `expected.plain`. */
  readonly expectedIndex: number
  /** In `actual.plain`. */
  readonly actualIndex: number
  /** `text`, or the part of the style that differs: `color`, `bold`, `hover`… */
  readonly property: string
  /** A sentence such as `character 3 ("a") is gold, not red`. */
  readonly message: string
}

export type StyledMatch =
  | { readonly found: true; readonly index: number }
  | { readonly found: false; readonly difference: Difference }

type Mismatch = readonly [property: string, phrase: string]

const show = (value: unknown): string => (value === undefined ? 'none' : JSON.stringify(value))

function hoverFits(expected: DrawnHover, actual: DrawnHover | undefined): boolean {
  if (expected.action !== actual?.action || expected.id !== actual.id || expected.uuid !== actual.uuid)
    return false
  if (!expected.text) return true
  return !!actual.text && findStyled(expected.text, actual.text, { whole: true, defaultColor: 'white' }).found
}

/** What can be seen must be equal. A tooltip, click, insertion or shadow counts only where one is expected. */
function styleMismatch(expected: Run, actual: Run, defaultColor: Color | undefined): Mismatch | undefined {
  if (expected.glyph !== actual.glyph)
    return ['glyph', `is ${actual.glyph ?? 'text'}, not ${expected.glyph ?? 'text'}`]
  const [wanted, drawn] = [expected.color ?? defaultColor, actual.color ?? defaultColor]
  if (!sameColor(wanted, drawn))
    return ['color', `is ${drawn ?? 'uncoloured'}, not ${wanted ?? 'uncoloured'}`]
  const decoration = decorations.find((name) => expected[name] !== actual[name])
  if (decoration)
    return [decoration, actual[decoration] ? `is ${decoration}, and should not be` : `is not ${decoration}`]
  const [wantedFont, drawnFont] = [expected, actual].map(({ font }) => namespaced(font ?? 'default'))
  if (wantedFont !== drawnFont) return ['font', `has the font ${drawnFont}, not ${wantedFont}`]

  const has = (property: string, value: unknown, wantedValue: unknown): Mismatch => [
    property,
    `has the ${property} ${show(value)}, not ${show(wantedValue)}`,
  ]
  const argb = (shadow?: number): string | undefined =>
    shadow === undefined ? undefined : `0x${(shadow >>> 0).toString(16).padStart(8, '0')}`
  if (expected.shadow !== undefined && expected.shadow !== actual.shadow) {
    return has('shadow', argb(actual.shadow), argb(expected.shadow))
  }
  if (expected.insertion !== undefined && expected.insertion !== actual.insertion) {
    return has('insertion', actual.insertion, expected.insertion)
  }
  if (expected.click && !sameClick(expected.click, actual.click))
    return has('click', actual.click, expected.click)
  if (expected.hover && !hoverFits(expected.hover, actual.hover)) {
    const [drawnTip, wantedTip] = [actual.hover, expected.hover].map((tip) => tip?.text?.plain ?? tip?.id)
    return drawnTip === wantedTip
      ? ['hover', 'has a hover of another style']
      : has('hover', drawnTip, wantedTip)
  }
  return undefined
}

/** Nothing of a space shows but a line through or under it, and its width. */
function asSpace(run: Run): Run {
  if (run.underlined || run.strikethrough) return run
  return { ...run, color: undefined, italic: undefined, obfuscated: undefined }
}

/** How one character's drawn style differs from the expected one, if it does. */
export function styleDifference(
  expected: Run,
  actual: Run,
  character: string,
  defaultColor?: Color,
): Mismatch | undefined {
  if (character === ' ') return styleMismatch(asSpace(expected), asSpace(actual), defaultColor)
  return styleMismatch(expected, actual, defaultColor)
}

function runsByIndex({ runs }: Text): Run[] {
  return runs.flatMap((run) => Array<Run>(run.text.length).fill(run))
}

const extraIn = (run: Run, wanted: Run | undefined): Mismatch | undefined => {
  const extra = (['hover', 'click'] as const).find((property) => run[property] && !wanted?.[property])
  return extra && [extra, `has a ${extra === 'hover' ? 'tooltip' : 'click'}, and should have none`]
}

/** Looks for styled text within a drawn line, character by character. A miss tells of the nearest try. */
export function findStyled(expected: Text, actual: Text, options: CompareOptions = {}): StyledMatch {
  const [expectedRuns, actualRuns] = [runsByIndex(expected), runsByIndex(actual)]
  const { length } = expected.plain

  // Neighbouring characters mostly share their runs, which then need comparing only once.
  let lastEqual: [Run, Run] | undefined

  const mismatchAt = (index: number, offset: number): Mismatch | undefined => {
    const at = offset + index
    if (index === length) {
      const goesOn = options.whole ? at < actual.plain.length : length > 0 && splitsWord(actual, at, 'end')
      return goesOn ? ['text', 'is more than was expected'] : undefined
    }
    if (expected.plain.codePointAt(index) !== actual.plain.codePointAt(at)) {
      const wanted = show(characterAt(expected.plain, index))
      return [
        'text',
        at < actual.plain.length ? `should be ${wanted}` : `is missing: the text ends before ${wanted}`,
      ]
    }
    const [wantedRun, drawnRun, character] = [expectedRuns[index]!, actualRuns[at]!, actual.plain[at]!]
    if (lastEqual?.[0] === wantedRun && lastEqual[1] === drawnRun) return undefined
    const mismatch = styleDifference(wantedRun, drawnRun, character, options.defaultColor)
    if (!mismatch && character !== ' ') lastEqual = [wantedRun, drawnRun]
    return mismatch
  }

  let nearest: { score: number; index: number; offset: number; mismatch: Mismatch } | undefined
  const lastOffset = options.whole ? 0 : Math.max(actual.plain.length - 1, 0)
  for (let offset = 0; offset <= lastOffset; offset++) {
    if (offset > 0 && (actual.plain[offset] !== expected.plain[0] || splitsWord(actual, offset, 'start')))
      continue
    let index = 0
    let mismatch = mismatchAt(0, offset)
    while (!mismatch && index < length) mismatch = mismatchAt(++index, offset)
    for (let at = 0; options.only && !mismatch && at < actualRuns.length; at++) {
      mismatch = extraIn(actualRuns[at]!, expectedRuns[at - offset])
      if (mismatch) return { found: false, difference: differenceAt(actual, length, at, mismatch) }
    }
    if (!mismatch) return { found: true, index: offset }

    // The right letters in the wrong style are a nearer miss than other letters.
    let sameLetters = index
    while (sameLetters < length && expected.plain[sameLetters] === actual.plain[offset + sameLetters])
      sameLetters++
    const score = sameLetters * (length + 1) + index
    if (!nearest || score > nearest.score) nearest = { score, index, offset, mismatch }
  }

  const { index, offset, mismatch } = nearest!
  return { found: false, difference: differenceAt(actual, index, offset + index, mismatch) }
}

function differenceAt(
  { plain }: Text,
  expectedIndex: number,
  actualIndex: number,
  [property, phrase]: Mismatch,
): Difference {
  const drawn = characterAt(plain, actualIndex)
  const place = `character ${[...plain.slice(0, actualIndex)].length + 1}${drawn && ` (${show(drawn)})`}`
  return { expectedIndex, actualIndex, property, message: `${place} ${phrase}` }
}
