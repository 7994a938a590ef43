import { createHash, randomBytes } from 'node:crypto'
import { freshNamesOf } from '../assert/fresh-names.js'
import type { Group } from '../observe/group.js'
import { UsageError } from '../support/errors.js'
import { wordFinder } from '../text/words.js'
import type { ScenarioRun } from './scenario-run.js'
import type { Player } from './types.js'

const longestName = 16
const tagLength = 5

/** Makes up names that no other scenario, and no other run of this one, has used on the server. */
export class FreshNames {
  /** The run to go on with. What it says of a name comes to hold for the fresh one too. */
  readonly run: ScenarioRun
  readonly #isOn: boolean
  readonly #permissions: Record<string, string[]>
  readonly #mayDisconnect: string[]
  #seed = ''

  constructor(
    run: ScenarioRun,
    private readonly group: Group,
  ) {
    const { options, settings } = run
    this.#isOn = options.freshNames ?? options.concurrent ?? false
    const permissions = (this.#permissions = { ...settings.permissions })
    const mayDisconnect = (this.#mayDisconnect = [...(options.mayDisconnect ?? [])])
    this.run = this.#isOn
      ? {
          ...run,
          options: { ...options, mayDisconnect },
          settings: { ...settings, permissions: settings.permissions && permissions },
        }
      : run
  }

  /** The seed is an effect, so that a replay comes to the same names. */
  async draw(): Promise<void> {
    if (!this.#isOn) return
    const seed = (): Promise<string> => Promise.resolve(randomBytes(8).toString('hex'))
    this.#seed = await this.group.backend.effect('Fresh names are drawn', seed)
  }

  readonly fresh = (name: string): string => {
    if (!this.#isOn) throw new UsageError('fresh() needs the scenario option { freshNames: true }.')
    const names = freshNamesOf(this.group)
    if (names.has(name)) return name
    const tag = createHash('sha256').update(`${this.#seed} ${name}`).digest().readUInt32BE().toString(36)
    const fresh = `${name.slice(0, longestName - tagLength - 1)}_${tag.padStart(tagLength, '0').slice(-tagLength)}`
    names.set(fresh, name)
    if (Object.hasOwn(this.#permissions, name)) this.#permissions[fresh] = this.#permissions[name]!
    if (this.#mayDisconnect.includes(name)) this.#mayDisconnect.push(fresh)
    return fresh
  }

  readonly player = (player: Player): Player => {
    if (!this.#isOn) return player
    return typeof player === 'string' ? this.fresh(player) : { ...player, name: this.fresh(player.name) }
  }

  /** An assertion that a replaced name is absent would pass whatever the server did. */
  warnOfOldNameIn(label: string): void {
    if (!this.#isOn || !/\)\.(never|not\.)/.test(label)) return
    for (const [fresh, name] of freshNamesOf(this.group)) {
      if (!wordFinder(name)(label)) continue
      this.group.warn(`${label} looks for "${name}", who is "${fresh}" in this run. Write fresh('${name}').`)
    }
  }
}
