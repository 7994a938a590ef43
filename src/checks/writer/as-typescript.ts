import { inspect } from 'node:util'
import { UsageError } from '../../support/errors.js'
import { commentLines } from './comment.js'
import type { Deeds, Draft, DraftStep, Sights } from './draft.js'

const literal = (value: unknown): string =>
  inspect(value, { breakLength: Infinity, depth: null, maxStringLength: null, maxArrayLength: null })

/** The fixtures, and the words of the language that are also valid names of players. */
const taken = `join server cleanUp expect scenario arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var void while with yield`

/** The statements of one function, whose variables are the bots that it has joined. */
class Body {
  readonly lines: string[] = []
  readonly fixtures = new Set<string>()
  readonly #variables = new Map<string, string>()
  readonly #used = new Set(taken.split(/\s+/))

  constructor(steps: readonly DraftStep[]) {
    for (const step of steps) this.#add(step)
  }

  #add(step: DraftStep): void {
    if ('join' in step) {
      this.fixtures.add('join')
      const variables = step.join.map((name) => this.#declare(name))
      this.lines.push(`const [${variables.join(', ')}] = await join(${step.join.map(literal).join(', ')})`)
    } else if ('console' in step) {
      this.fixtures.add('server')
      this.lines.push(`await server.console(${literal(step.console)})`)
    } else {
      const bots = step.players.map((name) => this.#variables.get(name) ?? name)
      for (const key of Object.keys(step.deeds))
        if (step.deeds[key] !== undefined)
          this.lines.push(...callsFor(bots, key, step.deeds).map((call) => `await ${call}`))
    }
  }

  #declare(name: string): string {
    const word = name.replace(/\W/g, '').replace(/^(?=\d|$)/, 'player')
    const base = word.charAt(0).toLowerCase() + word.slice(1)
    let variable = base
    for (let number = 2; this.#used.has(variable); number++) variable = `${base}${number}`
    this.#used.add(variable)
    this.#variables.set(name, variable)
    return variable
  }
}

function assertions(bots: readonly string[], matcher: string, sights: Sights = {}): string[] {
  return Object.entries(sights).flatMap(([surface, texts]) => {
    const subjects = bots.map((bot) => `${bot}.${surface === 'nametag' ? 'nametags' : surface}`).join(', ')
    const subject = bots.length === 1 ? subjects : `[${subjects}]`
    return [texts].flat().map((text) => `expect(${subject}).${matcher}(${literal(text)})`)
  })
}

function callsFor(bots: readonly string[], key: string, deeds: Deeds): string[] {
  const each = (method: string, ...args: unknown[]): string[] =>
    bots.map((bot) => `${bot}.${method}(${args.map(literal).join(', ')})`)
  const succeeds = (call: string): string => `expect(${call}).resolves.toMatchObject({ ok: true })`
  const { click, equip } = deeds
  switch (key) {
    case 'send':
    case 'complete':
    case 'sneak':
      return each(key, deeds[key])
    case 'quit':
    case 'settle':
      return each(key)
    case 'nick':
      return each(key, deeds.nick).map(succeeds)
    case 'unnick':
      return each(key).map(succeeds)
    case 'equip':
      return each(key, equip?.item, equip?.to)
    case 'click':
      return each('menu.click', click?.slot, ...(click?.button ? [{ button: click.button }] : []))
    case 'closeMenu':
      return each('menu.close')
    case 'sees':
      return assertions(bots, 'toShow', deeds.sees)
    case 'stopsSeeing':
      return assertions(bots, 'not.toShow', deeds.stopsSeeing)
    case 'never':
      return assertions(bots, 'neverToShow', deeds.never)
    default:
      throw new UsageError(`The step "${key}" can be written only as YAML.`)
  }
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`)
const head = (fixtures: Iterable<string>): string => `async ({ ${[...fixtures].join(', ')} }) => {`

export function asTypeScript({ name, comment, players, options = {}, steps, cleanUp = [] }: Draft): string {
  const body = new Body([{ join: players }, ...steps])
  if (cleanUp.length > 0) {
    const undoing = new Body(cleanUp)
    body.fixtures.add('cleanUp')
    body.lines.unshift(`cleanUp(${head(undoing.fixtures)}`, ...indented(undoing.lines), '})')
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const args = [name, ...(given.length > 0 ? [Object.fromEntries(given)] : [])].map(literal)
  return [
    ...commentLines('//', comment),
    "import { expect, scenario } from 'onlooker'",
    '',
    `scenario(${args.join(', ')}, ${head(body.fixtures)}`,
    ...indented(body.lines),
    '})',
    '',
  ].join('\n')
}
