import { type Expected, patternOf } from '../../assert/expected.js'
import { Surface } from '../../assert/surface.js'
import { secrets } from '../../protocol/login-secrets.js'
import { didYouMean } from '../../support/did-you-mean.js'
import type { Duration } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { type Dialog, type DialogButtonData, dialogOf } from '../../view/index.js'
import type { Actor } from '../actor.js'
import { waitToFind } from './wait-to-find.js'

export interface PressOptions {
  /** What to type or choose first, by each input's label or key. The other inputs stay as they are. */
  readonly inputs?: Readonly<Record<string, string>>
  readonly within?: Duration
}

const tellsServer = ({ action = '' }: DialogButtonData): boolean => /custom|run_command/.test(action)

export class DialogSurface extends Surface<'dialog'> {
  /** @internal */
  declare readonly bot: Actor

  /** Waits for a dialog with a button that shows this, fills in its inputs, and presses the button. */
  async click(shown: Expected, { inputs = {}, within }: PressOptions = {}): Promise<void> {
    const { bot } = this
    const pattern = patternOf(shown, this)
    const [pressed] = await waitToFind(this, `a button with ${pattern.description}`, within, () => {
      const [data, drawn] = [bot.view.dialog, dialogOf(bot.view)]
      if (!data || !drawn) return []
      const all = drawn.buttons.map(({ label }, index) => ({
        data,
        drawn,
        label,
        button: data.buttons[index]!,
      }))
      const exact = all.filter(({ label }) => label.plain === shown)
      return exact.length > 0 ? exact : all.filter(({ label }) => pattern.matches({ text: label }))
    })
    const { data, drawn, label, button } = pressed
    if (button.action === 'show_dialog')
      throw new OnlookerError('That button opens a dialog without asking the server, which a bot cannot do.')
    await bot.perform({
      kind: 'press-button',
      label: label.plain,
      index: tellsServer(button) ? data.buttons.filter(tellsServer).indexOf(button) : undefined,
      inputs: filledIn(drawn, inputs),
      closes: !data.staysOpen,
    })
  }
}

/** The values by key. As JSON, which is how an action reaches logs and recordings, a password is masked. */
function filledIn({ inputs }: Dialog, given: Readonly<Record<string, string>>): Record<string, string> {
  const values: Record<string, string> = {}
  const masked: Record<string, string> = {}
  for (const [name, typed] of Object.entries(given)) {
    const input = inputs.find(({ label }) => label.plain === name) ?? inputs.find(({ key }) => key === name)
    const names = inputs.map(({ label, key }) => label.plain || key)
    if (!input)
      throw new OnlookerError(printable(`The dialog has no input "${name}". ${didYouMean(name, names)}`))
    const { key, label } = input
    const value = (values[key] = valueFor(input, String(typed)))
    const isSecret = /pass|secret|token|\bpin\b/i.test(`${key} ${label.plain}`)
    if (isSecret) secrets().add(value)
    masked[key] = isSecret ? '********' : secrets().maskText(value)
  }
  return Object.defineProperty(values, 'toJSON', { value: () => masked })
}

function valueFor({ type, label, options }: Dialog['inputs'][number], typed: string): string {
  if (type === 'text') return typed
  const option = options.find(({ id, label }) => label.plain === typed || id === typed)
  if (option) return option.id
  const choices = options.map((each) => each.label.plain)
  const why =
    type === 'single_option'
      ? `has no such option. ${didYouMean(typed, choices)}`
      : `is a ${type}, which a bot cannot set.`
  throw new OnlookerError(printable(`The dialog's input "${label.plain}" ${why}`))
}
