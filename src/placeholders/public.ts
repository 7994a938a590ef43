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
