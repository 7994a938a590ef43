import { text, type Component } from './component.js'
import { flatten, type FlattenOptions } from './flatten.js'

/** Text with no style. */
export const plain = {
  parse: (input: string): Component => text(input),
  stringify: (component: Component, options?: FlattenOptions): string => flatten(component, options).plain,
}
