import { wallClock } from '../support/clock.js'
import { UsageError } from '../support/errors.js'
import { toSectionCodes } from '../text/tab/colors.js'
import { frameIndexAt } from './animations.js'
import { compare, isRelational, type Condition, type Test } from './conditions.js'
import { Evaluation, anyTextMark, hasWildcard, withoutMarks, type Choice } from './evaluation.js'
import { formatOrigin, textOf, type Origin, type Piece, type Written } from './pieces.js'
import { hasPermission, type PlaceholderContext } from './provider.js'
import type { Registry } from './registry.js'
import { replacementsFor, type Replacement } from './replacements.js'
import { looksLikeName, swallowedBy, syntaxes, type Syntax, type Token } from './syntaxes.js'

/** Placeholders that lead back to themselves, or that nest without end. */
export class PlaceholderCycleError extends UsageError {
  override name = 'PlaceholderCycleError'
}

const deepestNesting = 64
const mostExpansions = 20_000

/** Where an expansion has got to. */
interface Place {
  readonly context: PlaceholderContext
  readonly trail: readonly Origin[]
  /** The placeholders being expanded, outermost first. */
  readonly within: readonly { readonly body: string; readonly written: string; readonly key: string }[]
  readonly suppliedBy?: string
  /** In a replacement: what `%value%` and the placeholder's own name stand for. */
  readonly output?: readonly Piece[]
  readonly isInTest?: boolean
}

/** Expands texts and judges conditions for one viewer and target. */
export class Expansion {
  readonly #top: Place
  readonly #at: number
  #count = 0

  constructor(
    readonly registry: Registry,
    context: PlaceholderContext,
    readonly evaluation = new Evaluation(),
    readonly syntax: Syntax = syntaxes.tab,
  ) {
    this.#top = { context, trail: [], within: [] }
    this.#at = context.at ?? wallClock.now()
  }

  /** Several lines are joined first, as TAB joins them, so a `%` on one pairs up with a `%` on the next. */
  expand(...lines: readonly Written[]): Piece[] {
    return this.#expand(lines, this.#top)
  }

  /** The value of one placeholder that some other parser found. */
  valueOf(token: Token, written: string): readonly Piece[] | undefined {
    return this.#resolve(token, written, this.#top)
  }

  /** Undefined when the outcome depends on something unknown. */
  judge(condition: Condition): boolean | undefined {
    return this.#judge(condition, this.#top)
  }

  /** Like `judge`, but an unknown outcome becomes a choice of the evaluation. */
  holds(condition: Condition): boolean {
    return this.judge(condition) ?? this.evaluation.pick(outcomeOf(condition, this.#top)) === 0
  }

  #expand(lines: readonly Written[], outer: Place): Piece[] {
    const source = withoutMarks(lines.map(({ text }) => text).join('\n'))
    let end = 0
    const spans = lines.map(({ text, origin }) => ({
      start: end,
      end: (end += text.length + 1),
      place: origin ? { ...outer, trail: [...outer.trail, origin], suppliedBy: undefined } : outer,
    }))
    const placeAt = (index: number): Place => spans.find(({ end }) => index < end)?.place ?? outer
    // Frames, replacements and the outputs of conditions are in TAB's syntax, whichever syntax led to them.
    const syntax = outer.within.length === 0 || this.syntax.nests ? this.syntax : syntaxes.tab
    const pieces: Piece[] = []
    let copied = 0
    const copyUpTo = (index: number): void => {
      for (const { start, end, place } of spans.filter(({ start, end }) => start <= index && copied < end))
        pieces.push(pieceAt(place, source.slice(Math.max(start, copied), Math.min(end, index))))
    }
    for (let token = syntax.next(source, 0); token;) {
      const value = this.#resolve(token, source.slice(token.start, token.end), placeAt(token.start))
      const swallowed = value || !syntax.nests ? undefined : swallowedBy(token, source)
      if (value ?? swallowed) {
        copyUpTo(value ? token.start : token.end - 1)
        pieces.push(...(value ?? [{ ...pieceAt(placeAt(token.end), '%'), swallowed }]))
        copied = token.end
      }
      token = syntax.next(source, value || !syntax.rescansUnknown ? token.end : token.start + 1)
    }
    copyUpTo(source.length)
    return pieces
  }

  /** Undefined leaves the placeholder as it was written. */
  #resolve(token: Token, written: string, outer: Place): readonly Piece[] | undefined {
    const isOwnName = outer.within.at(-1)?.body === token.body
    if (outer.output && (isOwnName || written === '%value%')) return outer.output
    if (isOwnName) return undefined
    if (written === '%%') return [pieceAt(outer, '%')]

    const place = this.#enter(token, written, outer)
    const output = this.#output(token, written, place)
    const replacements = this.registry.find((registry) => registry.replacements, token.body)
    if (!replacements) return output

    const pieces = output ?? [pieceAt(place, written)]
    const text = textOf(pieces)
    const options: readonly (Replacement | undefined)[] = hasWildcard(text)
      ? [...replacements.all, ...(replacements.exact.has('else') ? [] : [undefined])]
      : replacementsFor(replacements, text)
    if (options.length === 0) return pieces
    const index = this.evaluation.defer({
      key: `replacement ${keyOf(written, place)}`,
      options: options.length,
    })
    if (index === undefined) return [pieceAt(place, anyTextMark)]
    const replacement = options[index]
    return replacement ? this.#expand([replacement], { ...place, output: pieces }) : pieces
  }

  #output(token: Token, written: string, place: Place): readonly Piece[] | undefined {
    const answer = this.registry.ask(token, place.context, this.#at)
    if (!answer) return this.#defined(token, written, place) ?? this.#unknown(token, written, place)

    const { value, provider } = answer
    const supplied = { ...place, suppliedBy: written }
    if (typeof value === 'object') return [pieceAt(supplied, this.evaluation.unknown(written, value))]
    if (this.evaluation.options.anyValues && token.body !== 'player') {
      const shape = typeof value === 'number' ? 'number' : 'any'
      return [pieceAt(supplied, this.evaluation.unknown(written, { shape }))]
    }
    const text = String(value)
    // TAB replaces a server-wide output before it expands the placeholders in it.
    const replaced = this.registry.find((registry) => registry.replacements, token.body)
    const waits = provider.scope === 'server' && replaced && replacementsFor(replaced, text).length > 0
    return this.syntax.nests && !waits
      ? this.#expand([{ text }], supplied)
      : [pieceAt(supplied, withoutMarks(text))]
  }

  /** The placeholders that name an animation, a condition or another placeholder. */
  #defined({ body }: Token, written: string, place: Place): readonly Piece[] | undefined {
    const [, kind, name = ''] =
      /^(animation:|condition:|rel_condition:|viewer:|target:|sync:|tab_replace_|tab_placeholder_)(.+)$/.exec(
        body,
      ) ?? []
    if (kind === undefined) return undefined
    if (kind === 'animation:') return this.#frame(name, written, place)
    if (kind.endsWith('condition:')) return this.#conditionOutput(name, written, place)
    const choosesPlayer = kind === 'viewer:' || kind === 'target:'
    if (choosesPlayer && this.syntax.choosesPlayerOnlyInTests && !place.isInTest) return undefined
    const context = kind === 'viewer:' ? { ...place.context, target: place.context.viewer } : place.context
    return this.#resolve({ start: 0, end: 0, body: name, name }, `%${name}%`, { ...place, context })
  }

  #frame(name: string, written: string, place: Place): readonly Piece[] | undefined {
    const animation = this.registry.find((registry) => registry.animations, name)
    if (!animation?.frames.length) return undefined
    // Each use is a choice of its own: two lines get their next frames in different packets.
    const key = `animation ${name} at ${place.trail.map(formatOrigin).join()}`
    const { animations, options } = this.evaluation
    animations.set(key, { placeholder: written, animation, isNested: place.within.length > 1 })
    if (options.frames) return [pieceAt(place, options.frames === 'nothing' ? '' : anyTextMark)]
    const choice = { key, options: animation.frames.length }
    const frame = animation.frames[this.evaluation.defer(choice, frameIndexAt(animation, this.#at)) ?? -1]
    return frame ? this.#expand([frame], place) : [pieceAt(place, anyTextMark)]
  }

  #conditionOutput(name: string, written: string, place: Place): readonly Piece[] | undefined {
    const condition = this.registry.find((registry) => registry.conditions, name)
    if (!condition) return undefined
    const relational = isRelational(condition)
    if (relational !== written.startsWith('%rel_')) {
      // What TAB itself shows in this case.
      const advice = relational ? 'a relational condition, use rel_' : 'not a relational condition, use '
      return [pieceAt(place, `<This is ${advice}condition:${name}>`)]
    }
    const held = this.#judge(condition, place)
    const outcome = held === undefined ? this.evaluation.defer(outcomeOf(condition, place)) : Number(!held)
    if (outcome === undefined) return [pieceAt(place, anyTextMark)]
    return this.#expand([outcome === 0 ? condition.met : condition.unmet], place)
  }

  #unknown(token: Token, written: string, place: Place): readonly Piece[] | undefined {
    if (!looksLikeName(token.name)) return undefined
    if (this.syntax.rescansUnknown) {
      this.evaluation.unchecked.add(written)
      return undefined
    }
    return [pieceAt({ ...place, suppliedBy: written }, this.evaluation.unknown(written, { shape: 'any' }))]
  }

  #judge(condition: Condition, place: Place): boolean | undefined {
    const decisive = condition.needs === 'any'
    let outcome: boolean | undefined = !decisive
    for (const test of condition.tests) {
      const held = this.#test(test, place)
      if (held === decisive) return decisive
      if (held === undefined) outcome = undefined
    }
    return outcome
  }

  #test(test: Test, place: Place): boolean | undefined {
    const { viewer, target = viewer } = place.context
    let held: boolean
    if (test.kind === 'permission') {
      const has = hasPermission(target, test.node)
      if (has === undefined && this.evaluation.open) return undefined
      held = (has ?? false) !== test.negated
    } else {
      const [left = '', right = ''] = [test.left, test.right].map((text) =>
        toSectionCodes(textOf(this.#expand([{ text, origin: test.origin }], { ...place, isInTest: true }))),
      )
      if (hasWildcard(left + right)) return undefined
      held = compare(left, test.operator, right)
    }
    const key = keyOf(`${test.origin?.line} ${test.text}`, place)
    return this.evaluation.rule({ key, origin: test.origin, held })
  }

  #enter({ body }: Token, written: string, { context, trail, within, isInTest }: Place): Place {
    const key = keyOf(written, { context })
    const path = [...within, { body, written, key }]
    const start = within.findIndex((outer) => outer.key === key)
    if (start < 0 && path.length <= deepestNesting && ++this.#count <= mostExpansions) {
      return { context, trail, within: path, isInTest }
    }
    const names = path.map((step) => step.written)
    const problem =
      start >= 0
        ? `these placeholders form a cycle: ${names.slice(start).join(' → ')}`
        : `${names[0]} expands without end (the limits are ${deepestNesting} levels and ${mostExpansions} placeholders)`
    const where = trail.at(-1)
    throw new PlaceholderCycleError(`${where ? formatOrigin(where) : 'Cannot expand the text'}: ${problem}.`)
  }
}

function pieceAt({ trail, suppliedBy }: Place, text: string): Piece {
  return { text, trail, suppliedBy }
}

function keyOf(subject: string, { context: { viewer, target = viewer } }: Pick<Place, 'context'>): string {
  return `${subject} for ${viewer?.name} on ${target?.name}`
}

/** Option 0 is that the condition holds. */
function outcomeOf({ needs, tests }: Condition, place: Place): Choice {
  return { key: keyOf(`${needs} of ${tests.map(({ text }) => text).join(' ')}`, place), options: 2 }
}
