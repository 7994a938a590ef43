import { matcherNames } from '../assert/extend.js'

const form = "const [alice, bob] = await join('Alice', 'Bob')"

/** Adds the likely cause to the errors that JavaScript and Chai give for the commonest mistakes in a scenario. */
export function explainMistake(error: unknown): unknown {
  if (!(error instanceof Error)) return error
  const [, matcher = ''] = /^Invalid Chai property: (\w+)/.exec(error.message) ?? []
  if (matcherNames().includes(matcher)) {
    error.message = `${matcher} needs a bot or one of its surfaces, such as bob.tab. Bots come in a list: ${form}`
  } else if (error instanceof TypeError && /\bjoin\b.* not iterable/.test(error.message)) {
    error.message = `join must be awaited: ${form}`
  }
  return error
}
