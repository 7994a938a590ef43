import { hexOf, packChannels, type Triple } from '../color.js'
import { checkedOptions, type GradientOptions } from './options.js'
import { pairsOf, sampler } from './sampler.js'

/** Innermost first, and in the order of their codes. */
const decorations = [
  { option: 'bold', code: 'l', key: 'bold' },
  { option: 'italic', code: 'o', key: 'italic' },
  { option: 'underline', code: 'n', key: 'underlined' },
  { option: 'strikethrough', code: 'm', key: 'strikethrough' },
  { option: 'obfuscate', code: 'k', key: 'obfuscated' },
] as const

const decorationsOn = (options: GradientOptions): (typeof decorations)[number][] =>
  decorations.filter(({ option }) => options[option])

const spellHex = (channels: Triple): string => hexOf(packChannels(...channels)).toUpperCase()

function chunksOf({ text, colorlength }: GradientOptions): string[] {
  const characters = [...text]
  return Array.from({ length: Math.ceil(characters.length / colorlength) }, (_, index) =>
    characters.slice(index * colorlength, (index + 1) * colorlength).join(''),
  )
}

/** RGBirdflop counts UTF-16 units here, though it cuts chunks by code point. */
const stepCount = ({ text, colorlength }: GradientOptions): number => text.length / colorlength

const isTrimmed = (chunk: string, { trimspaces }: GradientOptions): boolean =>
  trimspaces && chunk.trim() === ''

/** A lone colour is passed through as it was given. */
function hexSampler(options: GradientOptions): (step: number) => string {
  const { colors, gradientType } = options
  if (colors.length === 1) return () => colors[0]!.hex
  const sample = sampler(colors, stepCount(options), gradientType)
  return (step) => spellHex(sample(step))
}

function asTemplate(options: GradientOptions): string {
  const { format, lowercase } = options
  const codes = decorationsOn(options).map(({ code }) => (format.char ? format.char + code : ''))
  const hexAt = hexSampler(options)
  const chunks = options.colors.length === 1 ? [options.text] : chunksOf(options)
  const spelled = chunks.map((chunk, step) => {
    if (isTrimmed(chunk, options)) return chunk
    const hex = hexAt(step)
    const markup = format.color.replace(/\$([1-6f])/g, (_, slot: string) =>
      slot === 'f' ? codes.join('') : hex[Number(slot)]!,
    )
    return (lowercase ? markup.toLowerCase() : markup).replace('$c', () => chunk)
  })
  return spelled.join('')
}

function asJson(options: GradientOptions): string {
  const { colors, shadowcolors, gradientType } = options
  const hexAt = hexSampler(options)
  const shadowAt = shadowcolors && sampler(shadowcolors, stepCount(options), gradientType)
  const flags = Object.fromEntries(decorationsOn(options).map(({ key }) => [key, true]))
  let styledChunks = 0
  const extra = chunksOf(options).map((text, step) => {
    if (isTrimmed(text, options)) return { text }
    // With one colour, trimmed whitespace does not move the shadow along.
    const shadow = shadowAt?.(colors.length === 1 ? styledChunks++ : step)
    const fractions = shadow?.map((channel) => Math.round((channel / 255) * 100) / 100)
    return { text, color: hexAt(step), ...flags, shadow_color: fractions && [...fractions, 1] }
  })
  return JSON.stringify({ text: '', extra })
}

/** Gives the text between two indexes, in `<shadow>` tags if it has a shadow. */
function shadowedSlicer(options: GradientOptions): (start: number, end: number) => string {
  const { text, shadowcolors, gradientType } = options
  if (!shadowcolors) return (start, end) => text.slice(start, end)
  const chunks = chunksOf(options)
  const sample = sampler(shadowcolors, chunks.length, gradientType)
  const shadows = chunks.flatMap((chunk, step) => Array<string>(chunk.length).fill(spellHex(sample(step))))
  return (start, end) => {
    let output = ''
    for (let from = start, at = start + 1; at <= end; at++) {
      if (at < end && shadows[at] === shadows[from]) continue
      output += `<shadow:${shadows[from]}:1>${text.slice(from, at)}</shadow>`
      from = at
    }
    return output
  }
}

function asMiniMessage(options: GradientOptions): string {
  const { colors, text } = options
  const slice = shadowedSlicer(options)
  if (colors.length === 1) return `<color:${colors[0]!.hex}>${slice(0, text.length)}</color>`
  if (colors.every(({ pos }, index) => pos === (100 / (colors.length - 1)) * index)) {
    return `<gradient:${colors.map(({ hex }) => hex).join(':')}>${slice(0, text.length)}</gradient>`
  }
  const tags = pairsOf(colors).map(([from, to]) => {
    const start = Math.round((from.pos / 100) * text.length)
    const end = Math.round((to.pos / 100) * text.length)
    return start === end ? '' : `<gradient:${from.hex}:${to.hex}>${slice(start, end)}</gradient>`
  })
  return tags.join('')
}

/** Text in a gradient, spelled as RGBirdflop spells it. The text is not escaped. */
export function generateOutput(given: Partial<GradientOptions> = {}): string {
  const options = checkedOptions(given)
  const { format, prefixsuffix } = options
  const spell = format.color === 'MiniMessage' ? asMiniMessage : format.color === 'JSON' ? asJson : asTemplate
  const wrappers = [...decorationsOn(options).map(({ option }) => format[option]), prefixsuffix]
  return wrappers.reduce<string>(
    (output, wrapper) => (wrapper ? wrapper.split('$t').join(output) : output),
    spell(options),
  )
}
