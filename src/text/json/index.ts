import type { Component } from '../component.js'
import { TextError } from '../errors.js'
import { readComponent, type JsonReadOptions } from './read.js'
import { writeComponent, type JsonWriteOptions } from './write.js'

function parseJson(input: string): unknown {
  try {
    return JSON.parse(input)
  } catch (error) {
    const { message } = error as SyntaxError
    const [, reason = message, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? []
    throw new TextError(`Not JSON: ${reason}`, position === undefined ? undefined : Number(position))
  }
}

/** The game's JSON text, with the key names of any era. */
export const json = {
  parse: (input: string, options?: JsonReadOptions): Component => readComponent(parseJson(input), options),
  stringify: (component: Component, options?: JsonWriteOptions): string =>
    JSON.stringify(writeComponent(component, options)),
  /** Reads JSON that is already parsed, or NBT as plain values. */
  fromValue: readComponent,
  /** The plain values that `stringify` would print. */
  toValue: writeComponent,
}
