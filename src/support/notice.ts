import { printable } from './printable.js'

/** Tells the user something that is no result, and so goes to standard error. It may hold a server's text. */
export const printNotice = (message: string): void => void process.stderr.write(`${printable(message)}\n`)
