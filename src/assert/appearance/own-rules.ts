import type { Viewer } from '../../observe/viewer.js'
import { UsageError } from '../../support/errors.js'

/** Says what is wrong with how the viewer sees the player now, or nothing if all is well. */
export type Rule<Bot = Viewer> = (viewer: Bot, player: Bot) => string | false | null | undefined

const rules = new Map<string, Rule>()

export const ownRules: ReadonlyMap<string, Rule> = rules

export function addRule(name: string, rule: Rule): void {
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name) || typeof rule !== 'function')
    throw new UsageError(
      "Write defineRule('one-word-name', (viewer, player) => 'what is wrong, if anything').",
    )
  rules.set(name, rule)
}

export function complaintOf(name: string, viewer: Viewer, player: Viewer): string | undefined {
  const rule = rules.get(name)
  if (!rule)
    throw new UsageError(`No rule is named "${name}". Call defineRule in one of the config's "setupFiles".`)
  const answer: unknown = rule(viewer, player)
  if (!answer) return undefined
  if (typeof answer === 'string') return answer
  throw new UsageError(`The rule "${name}" must return, at once, a text that says what is wrong, or nothing.`)
}
