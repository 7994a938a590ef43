import type { Action } from '../protocol/trace.js'
import { OnlookerError } from '../support/errors.js'
import type { ClientConnection } from './client-connection.js'

export type HandAction = Extract<Action, { kind: 'equip' | 'click-slot' | 'close-menu' }>

// Slots of the inventory's own window.
const wornSlots = { head: 5, chest: 6, legs: 7, feet: 8 }
const hotbarStart = 36
const hotbarSize = 9
/** A menu has the inventory's storage and hotbar below it. */
const slotsBelowMenu = 36

const clickModes = { pick: 0, swapWithHotbar: 2 }
const verdictMs = 1000
/** No slot holds this. A server carries out a click that predicts it, and then sends the true contents. */
const impossibleItem = { blockId: 1, itemDamage: 0, present: true, itemId: 1, itemCount: 127 }
const noItem = { present: false, itemCount: 0 }

/** Clicks in menus and the inventory. It predicts nothing, so the view changes only by what the server sends. */
export class Hands {
  readonly #connection: ClientConnection
  #clicks = 0
  #onVerdict = (): void => {}

  constructor(connection: ClientConnection) {
    const { wire, plan } = connection
    this.#connection = connection
    wire.on('transaction', (verdict: { windowId: number; action: number; accepted: boolean }) => {
      // With a world, mineflayer answers.
      if (!verdict.accepted && !plan.options.world) wire.send('transaction', { ...verdict, accepted: true })
      if (verdict.action === this.#clicks) this.#onVerdict()
    })
    void connection.ended.then(() => this.#onVerdict())
  }

  /** Calls `note` once the action is known to be possible. */
  async use(action: HandAction, note: () => void, select: (hotbarSlot: number) => void): Promise<void> {
    const { wire, plan, mineflayer } = this.#connection
    const { menu } = plan.host.view()
    if (action.kind === 'equip') return this.#equip(action, note, select)
    if (!menu) throw new OnlookerError(`${plan.options.name} has no menu open.`)
    if (action.kind === 'close-menu') {
      note()
      if (plan.options.world && mineflayer.currentWindow)
        void mineflayer.closeWindow(mineflayer.currentWindow)
      else wire.send('close_window', { windowId: menu.windowId })
      return
    }
    const slots = menu.items.length + slotsBelowMenu
    if (!Number.isInteger(action.slot) || action.slot < 0 || action.slot >= slots) {
      throw new OnlookerError(`The menu has no slot ${action.slot}. Its slots are 0 to ${slots - 1}.`)
    }
    note()
    await this.#click(menu, action.slot, action.button === 'left' ? 0 : 1, clickModes.pick)
  }

  async #equip(
    { item, to }: Extract<Action, { kind: 'equip' }>,
    note: () => void,
    select: (hotbarSlot: number) => void,
  ): Promise<void> {
    const { plan } = this.#connection
    const { inventory, menu } = plan.host.view()
    const id = item.replace(/^minecraft:/, '')
    const held = hotbarStart + inventory.hotbarSlot
    const target = to === 'hand' ? held : wornSlots[to]
    const hotbar = Array.from({ length: hotbarSize }, (_, index) => hotbarStart + index)
    const places = [target, ...(to === 'hand' ? hotbar : []), ...inventory.items.keys()]
    const from = places.find((slot) => inventory.items[slot]?.id === id) ?? -1
    if (from < 0) {
      const owned = [...new Set(inventory.items.flatMap((found) => found?.id ?? []))].join(', ') || 'nothing'
      throw new OnlookerError(`${plan.options.name} has no ${id} to equip. The inventory holds: ${owned}.`)
    }
    if (menu)
      throw new OnlookerError(`${plan.options.name} cannot equip while a menu is open. Close it first.`)
    note()
    if (from === target) return
    // A hub forbids moving its items, but not choosing among them.
    if (to === 'hand' && hotbar.includes(from)) return select(from - hotbarStart)

    const swap = (slot: number, hotbarSlot: number): Promise<void> =>
      this.#click(
        { windowId: 0, stateId: plan.host.view().inventory.stateId },
        slot,
        hotbarSlot - hotbarStart,
        clickModes.swapWithHotbar,
      )
    if (hotbar.includes(from)) return swap(target, from)
    await swap(from, held)
    if (to === 'hand') return
    await swap(target, held)
    await swap(from, held)
  }

  async #click(
    window: { windowId: number; stateId: number },
    slot: number,
    mouseButton: number,
    mode: number,
  ): Promise<void> {
    const connection = this.#connection
    this.#clicks = (this.#clicks % 0x7fff) + 1
    connection.wire.send('window_click', {
      windowId: window.windowId,
      stateId: window.stateId,
      slot,
      mouseButton,
      mode,
      action: this.#clicks,
      item: impossibleItem,
      changedSlots: [],
      cursorItem: connection.rules.hashedItems ? undefined : noItem,
    })
    if (!connection.rules.confirmsClicks || connection.ending) return
    await new Promise<void>((resolve) => {
      this.#onVerdict = resolve
      connection.after(verdictMs, resolve)
    })
  }
}
