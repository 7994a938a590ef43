import { InvalidTagError } from '../../errors.js'
import { parseJavaInt } from '../../java-numbers.js'
import { Tag, type StandardTag } from '../tag.js'

const actions = [
  'open_url',
  'open_file',
  'run_command',
  'suggest_command',
  'copy_to_clipboard',
  'change_page',
]

/** `<click:action:value>`. It cannot hold a `custom` or `show_dialog` click. */
export const click: StandardTag = {
  names: ['click'],
  parse(args) {
    const action = args.popOr('it needs an action').lowerValue
    if (!actions.includes(action))
      throw new InvalidTagError(`the action must be one of ${actions.join(', ')}`)
    const argument = args.popOr(`${action} needs a value`)
    const value = action === 'change_page' ? argument.asInt()?.toString() : argument.value
    if (value === undefined) throw new InvalidTagError('the page must be a whole number')
    return Tag.styling({ click: { action, value } })
  },
  writeStyle({ click: event }) {
    if (!event || !actions.includes(event.action)) return []
    if (event.action === 'change_page' && parseJavaInt(event.value) === undefined) return []
    return [['click', event.action, event.value]]
  },
}
