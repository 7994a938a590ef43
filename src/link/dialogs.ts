import nbt from 'prismarine-nbt'
import type { ClientConnection } from './client-connection.js'
import { onRegistry } from './registries.js'
import { drawValue } from './server-text.js'
import { withLength } from './varint.js'

/** An NBT tag as the parser gives it. */
interface Tag {
  readonly type: string
  readonly value: unknown
}
type Fields = Readonly<Record<string, Tag | undefined>>

export interface Dialog {
  readonly title: string
  readonly textFields: readonly { readonly key: string; readonly label: string }[]
  /** Those that tell the server something. */
  readonly buttons: readonly {
    readonly label: string
    /** The custom action's id, or the command. */
    readonly action: string
    press(texts?: ReadonlyMap<string, string>): void
  }[]
}

type ShowDialog = { dialog: Tag | { data?: Tag; dialog?: number } }

/** Reads the dialogs of 1.21.6 and later. One that cannot be read is passed over. */
export function onDialog(
  connection: ClientConnection,
  run: (command: string) => void,
  listener: (dialog: Dialog) => void,
): void {
  const { wire } = connection
  const registered = onRegistry<Tag>(wire, 'minecraft:dialog')

  wire.on('show_dialog', ({ dialog: held }: ShowDialog) => {
    const [dialog] = compoundsOf(
      'type' in held ? held : (held.data ?? registered()[held.dialog ?? -1]?.value),
    )
    if (!dialog) return
    const inputs = compoundsOf(dialog.inputs)
    const buttons = [dialog.action, dialog.yes, dialog.actions, dialog.no, dialog.exit_action].flatMap(
      compoundsOf,
    )
    listener({
      title: textOf(dialog.title),
      textFields: inputs
        .filter((input) => kindOf(input) === 'text')
        .map((input) => ({ key: stringOf(input.key), label: textOf(input.label) })),
      buttons: buttons.flatMap((button) => {
        const [action] = compoundsOf(button.action)
        const target = stringOf(action?.id ?? action?.template ?? action?.command)
        if (!action || !/custom|run_command/.test(kindOf(action))) return []
        const press = (texts: ReadonlyMap<string, string> = new Map()): void => {
          const values = new Map(inputs.map((input) => [stringOf(input.key), valueOf(input, texts)]))
          if (action.id) wire.sendBytes('custom_click_action', customClick(action, values))
          else
            run(
              target
                .replace(/^\/?/, '/')
                .replace(/\$\((\w+)\)/g, (_, key: string) => stringOf(values.get(key))),
            )
        }
        return [{ label: textOf(button.label), action: target, press }]
      }),
    })
  })
}

/** A dialog may give one compound where it could give a list of them. */
function compoundsOf(tag: Tag | undefined): Fields[] {
  if (tag?.type === 'compound') return [tag.value as Fields]
  const list = tag?.type === 'list' ? (tag.value as Tag) : undefined
  return list?.type === 'compound' ? (list.value as Fields[]) : []
}

const stringOf = (tag: Tag | undefined): string =>
  typeof tag?.value === 'string' || typeof tag?.value === 'number' ? String(tag.value) : ''
const kindOf = (fields: Fields): string => stringOf(fields.type).replace('minecraft:', '')
const textOf = (tag: Tag | undefined): string => (tag ? drawValue(nbt.simplify(tag as nbt.NBT)).plain : '')

/** What the player typed, or else what the input starts with. */
function valueOf(input: Fields, texts: ReadonlyMap<string, string>): Tag {
  const typed = texts.get(stringOf(input.key))
  if (typed !== undefined) return { type: 'string', value: typed }
  const options = compoundsOf(input.options)
  const option = options.find(({ initial }) => initial?.value) ?? options[0]
  const blank = kindOf(input) === 'boolean' ? { type: 'byte', value: 0 } : { type: 'string', value: '' }
  return input.initial ?? option?.id ?? input.start ?? blank
}

/** The payload has a length before it, where minecraft-data has a flag. */
function customClick(action: Fields, values: ReadonlyMap<string, Tag>): Buffer {
  const payload =
    kindOf(action) === 'custom'
      ? action.payload
      : { type: 'compound', value: { ...compoundsOf(action.additions)[0], ...Object.fromEntries(values) } }
  const named = payload && nbt.writeUncompressed({ ...payload, name: '' } as nbt.NBT)
  // On the network, a root tag has no name: the two bytes of its length go.
  const tag = named ? Buffer.concat([named.subarray(0, 1), named.subarray(3)]) : Buffer.alloc(1)
  return Buffer.concat([withLength(Buffer.from(stringOf(action.id))), withLength(tag)])
}
