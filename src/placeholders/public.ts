export type { Comparison } from './compare/checks.js'
export type { TabbedFill, TabbedItem, TabbedList } from './custom/tabbed.js'
export type { TagLine } from './custom/tag-lines.js'
export { PlaceholderCycleError } from './expansion.js'
export { Placeholders, placeholders } from './placeholders.js'
export type { ConditionDefinition, ExpandOptions, PlaceholderDefinition } from './placeholders.js'
export type {
  PlaceholderContext,
  PlaceholderPlayer,
  PlaceholderProvider,
  PlaceholderRequest,
  PlaceholderValue,
  Unknowable,
} from './provider.js'
export type { PlaceholderSyntax } from './syntaxes.js'
export type { TabComparison, TabReport } from './tab/check.js'
export type { TabSurface } from './tab/check-view.js'
export type { TabPreview } from './tab/preview.js'
