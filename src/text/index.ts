export { text } from './component.js'
export type { Click, Color, Component, Content, Decoration, Hover, ItemData, Style } from './component.js'
export {
  append,
  builder,
  head,
  join,
  keybind,
  nbt,
  score,
  selector,
  sprite,
  translatable,
  withStyle,
} from './builders.js'
export type { ComponentBuilder, ComponentLike, JoinOptions } from './builders.js'
export { replaceText, type ReplaceOptions } from './replace.js'
export { equals } from './equals.js'

export { namedColors, nearestNamedColor, type NamedColor } from './color.js'
export { downsample } from './downsample.js'
export type { DrawnHover, Run, Text } from './drawn.js'
export { flatten, type FlattenOptions } from './flatten.js'
export { InvalidTagError, NestingError, TextError } from './errors.js'

export { json } from './json/index.js'
export { legacy } from './legacy/index.js'
export { plain } from './plain.js'
export { tabText } from './tab/index.js'
export type { TabTextOptions } from './tab/parse.js'

export { miniMessage } from './minimessage/index.js'
export type { ArgumentQueue, TagArgument } from './minimessage/argument-queue.js'
export type { MiniMessageOptions } from './minimessage/parse.js'
export { Placeholder, Tag, tagResolver } from './minimessage/tag.js'
export type { TagContext, TagHandler, TagResolver, Tags } from './minimessage/tag.js'

export { quickText } from './quicktext/index.js'
export type { QuickTextTag } from './quicktext/tag.js'
export { markdown } from './markdown/index.js'
export { legacyParser } from './nodes/legacy.js'
export { TextNode } from './nodes/node.js'
export { mergeParsers, nodeParser, type NodeParser } from './nodes/parser.js'
export { invalidPlaceholder, placeholderParser } from './nodes/placeholders.js'
export type { PlaceholderHandler, PlaceholderPattern } from './nodes/placeholders.js'

export { generateOutput } from './rgbirdflop/generate-output.js'
export type { GradientType } from './rgbirdflop/color-spaces.js'
export { formats, rgbDefaults } from './rgbirdflop/options.js'
export type { ColorStop, GradientFormat, GradientOptions } from './rgbirdflop/options.js'
