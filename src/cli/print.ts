import { printable } from '../support/printable.js'

export const print = (text: string): void => void process.stdout.write(`${text}\n`)

/** JSON leaves some control characters raw. Spelled out, they parse to the same text. */
export const printJson = (value: unknown): void => print(printable(JSON.stringify(value, null, 2)))
