import type { Meaning, Refusal, Rule, SlotField } from './dialect.js'

/** A message's key and default text, and the fields of its `{0}`, `{1}`. */
export type Row = readonly [key: string, text: string, ...slots: SlotField[]]

/** The rules for messages that mean the same. */
export const rules = (means: Meaning, details: Partial<Rule>, ...rows: Row[]): Rule[] =>
  rows.map(([key, text, ...slots]) => ({ key, text, means, slots, ...details }))

/** The same for a command's refusals, whose placeholders hold whatever was typed. */
export const refusedFor = (refusal: Refusal, ...rows: Row[]): Rule[] =>
  rules('command.refused', { fields: { refusal }, slots: { player: 'input', nick: 'input' } }, ...rows)
