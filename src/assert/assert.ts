import { inspect } from 'node:util'
import { Viewer } from '../observe/viewer.js'
import { UsageError } from '../support/errors.js'
import { Assertion } from './assertion.js'
import type { Check } from './check.js'
import { withDoubts } from './doubts.js'
import { botOf, checkBy, type Subject } from './extend.js'
import { judge } from './judge.js'
import { supervisorOf } from './supervisor.js'
import { Surface } from './surface.js'

export interface Call {
  /** One subject, or the same one for several viewers. */
  readonly subjects: readonly [Subject, ...Subject[]]
  readonly matcher: string
  readonly args: readonly unknown[]
  readonly negated: boolean
  readonly callSite: Error
}

const isSubject = (value: unknown): value is Subject => value instanceof Viewer || value instanceof Surface

export function subjectsIn(value: unknown): Call['subjects'] | undefined {
  const [first, ...rest] = Array.isArray(value) ? (value as unknown[]) : [value]
  return isSubject(first) && rest.every(isSubject) ? [first, ...rest] : undefined
}

/** Starts a matcher. Onlooker's `expect`, Vitest's and the YAML steps all come through here. */
export function assert(call: Call): Assertion {
  const label = labelOf(call)
  for (const subject of call.subjects) botOf(subject).group.keepsHistory = true
  const assertion = new Assertion(label, call.callSite, run(call, label))
  supervisorOf(botOf(call.subjects[0]).group).track(assertion)
  return assertion
}

async function run({ subjects, matcher, args, negated }: Call, label: string): Promise<void> {
  const viewer = botOf(subjects[0])
  const supervisor = supervisorOf(viewer.group)
  // Awaited only when it must be: a watch that began a moment late could miss a frame.
  const turn = supervisor.step(label, viewer)
  if (turn) await turn
  const checks: Check[] = []
  for (const subject of subjects) {
    const made = checkBy(matcher, subject, args)
    const check = made instanceof Promise ? await made : made
    if (check.expectsDisconnect) supervisor.expectDisconnect(check.bot)
    const rewritten = (others: readonly unknown[]): Check | Promise<Check> =>
      checkBy(matcher, subject, others)
    checks.push(withDoubts(negated ? opposite(check, matcher) : check, { subject, args, negated, rewritten }))
  }
  for (let round = checks; round.length > 0; round = round.flatMap(({ afterwards }) => afterwards ?? []))
    await judge(label, round as [Check, ...Check[]], supervisor.neverMs)
  const doubt = checks.map((check) => check.doubt?.()).find(Boolean)
  if (doubt) viewer.group.warn(`${label} ${doubt}`)
}

function opposite(check: Check, matcher: string): Check {
  if (check.kind !== 'state') {
    throw new UsageError(
      `.not.${matcher} would pass before anything had time to happen. Use a "never" matcher, such as neverToShow.`,
    )
  }
  return {
    ...check,
    expected: `anything but ${check.expected}`,
    holds: () => !check.holds(),
    holdsExactly: check.holdsExactly && (() => !check.holdsExactly?.()),
    hint: undefined,
    canBeFrame: false,
  }
}

function labelOf({ subjects, matcher, args, negated }: Call): string {
  const names = subjects.map(nameOf).join(', ')
  const shown = args.filter((arg) => arg !== undefined).map(argumentText)
  return `expect(${names})${negated ? '.not' : ''}.${matcher}(${shown.join(', ')})`
}

const nameOf = (subject: Subject): string => (subject instanceof Viewer ? subject.name : String(subject))

function argumentText(argument: unknown): string {
  const text = inspect(argument, { breakLength: Infinity, compact: true, depth: 3 })
  return text.length > 120 ? `${text.slice(0, 120)}…` : text
}
