import { markdownParser } from './parse.js'
import { stringifyMarkdown } from './stringify.js'

/** Text Placeholder API's Markdown-lite. `only(['bold'])` gives a parser with fewer features. */
export const markdown = { ...markdownParser(), stringify: stringifyMarkdown, only: markdownParser }
