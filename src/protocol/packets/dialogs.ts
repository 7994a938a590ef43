import { text, type Component } from '../../text/component.js'
import { BoundedCache } from '../bounded-cache.js'
import { compoundOf, type Nbt, type NbtCompound, stringOf } from '../bytes/nbt.js'
import { componentOf } from '../components/read.js'
import type { DecoderMemory } from '../decoder-memory.js'
import type { Handlers, Packet } from '../packet.js'
import { Malformed } from '../rejections.js'
import type { Release } from '../release.js'
import type { DialogButtonData, DialogData } from '../updates.js'

export const dialogRegistry = 'minecraft:dialog'

const registries = new BoundedCache<readonly (Nbt | undefined)[]>(256 * 1024)

/** Reads the rest of the registry's packet. Connections that were sent the same one share it. */
export function readDialogRegistry(packet: Packet, memory: DecoderMemory): void {
  const key = packet.bytes.toString('latin1', packet.offset)
  const readEntry = (): Nbt | undefined => {
    packet.skipString()
    return packet.bool() ? packet.nbt() : undefined
  }
  memory.dialogs = registries.get(key) ?? registries.set(key, packet.list(readEntry))
  packet.skipRest()
}

/** A dialog may give one element where it could give a list of them. */
const elementsOf = (value: Nbt | undefined): NbtCompound[] =>
  [value]
    .flat()
    .map(compoundOf)
    .filter((element) => element !== undefined)

const kindOf = (fields: NbtCompound | undefined): string =>
  stringOf(fields?.['type'])?.replace('minecraft:', '') ?? ''

const ok: Component = {
  ...text(''),
  content: { kind: 'translatable', key: 'gui.ok', fallback: 'Ok', args: [] },
}

function dialogOf(value: Nbt | undefined, release: Release): DialogData {
  const fields = compoundOf(value)
  if (fields?.['title'] === undefined) throw new Malformed('packet-malformed', 'has a dialog with no title')
  const read = (part: Nbt | undefined): Component => componentOf(part ?? '', release)
  const buttonOf = ({ label, tooltip, action }: NbtCompound): DialogButtonData => ({
    label: read(label),
    ...(tooltip !== undefined && { tooltip: read(tooltip) }),
    ...(action !== undefined && { action: kindOf(compoundOf(action)) }),
  })
  const buttons = ['action', 'yes', 'actions', 'no', 'exit_action'].flatMap((key) => elementsOf(fields[key]))
  return {
    title: read(fields['title']),
    body: elementsOf(fields['body']).flatMap(({ contents, description }) => {
      const words = contents ?? compoundOf(description)?.['contents'] ?? description
      return words === undefined ? [] : read(words)
    }),
    inputs: elementsOf(fields['inputs']).map((input) => {
      const options = [input['options'] ?? []].flat().map((option) => {
        const { id = option, display = id } = compoundOf(option) ?? {}
        return { id: stringOf(id) ?? '', label: read(display) }
      })
      const [key = '', initial = ''] = [stringOf(input['key']), stringOf(input['initial'])]
      return { key, type: kindOf(input), label: read(input['label']), initial, options }
    }),
    buttons: buttons.length === 0 && kindOf(fields) === 'notice' ? [{ label: ok }] : buttons.map(buttonOf),
    staysOpen: fields['after_action'] === 'none',
  }
}

export const dialogHandlers: Handlers = {
  show_dialog(packet, { dialogs }) {
    // During configuration there is no registry to cite.
    const id = packet.phase === 'play' ? packet.varint() : 0
    const value = id === 0 ? packet.nbt() : dialogs[id - 1]
    // The game's own dialogs can be registered without their content.
    if (id !== 0 && value === undefined) return { kind: 'dialog', dialog: null }
    return { kind: 'dialog', dialog: dialogOf(value, packet.release) }
  },
  clear_dialog: () => ({ kind: 'dialog', dialog: null }),
}
