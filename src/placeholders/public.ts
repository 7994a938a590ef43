export type { Comparison } from '../predict/compare/checks.js'
export type { TabbedFill, TabbedItem, TabbedList } from '../predict/custom/tabbed.js'
export type { TagLine } from '../predict/custom/tag-lines.js'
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
export type { TabComparison, TabReport } from '../predict/tab/check.js'
export type { TabSurface } from '../predict/tab/check-view.js'
export type { TabPreview } from '../predict/tab/preview.js'
