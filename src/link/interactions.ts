import type { Action } from '../protocol/trace.js'
import type { Position } from '../protocol/updates.js'
import { OnlookerError } from '../support/errors.js'
import { holdsOn, type VersionRule } from '../support/game-version.js'
import { writtenOn } from '../view/world/signs.js'
import type { ClientConnection } from './client-connection.js'
import { type Dialog, onDialog } from './dialogs.js'
import { withLength } from './varint.js'

const kinds = [
  'select-slot',
  'use-item',
  'click-entity',
  'click-block',
  'press-button',
  'name-item',
  'answer-sign',
] as const
export type Interaction = Extract<Action, { kind: (typeof kinds)[number] }>
export const isInteraction = (action: Action): action is Interaction =>
  kinds.some((kind) => kind === action.kind)

const rules = {
  useIsPlacing: { until: '1.8.9', why: 'An item is used by placing it on no block.' },
  jsonSignLines: { until: '1.8.9', why: "A sign's lines are sent as components." },
  cursorInSixteenths: { until: '1.10.2', why: 'Where a block was clicked is in bytes.' },
  namesByChannel: { until: '1.12.2', why: "An anvil's text goes over a plugin channel." },
  attackPacket: { since: '26.1', why: 'An attack has a packet of its own, and a right click is one packet.' },
} satisfies Record<string, VersionRule>

const uses = { interact: 0, attack: 1, interactAt: 2 }
const digging = { start: 0, abort: 1 }
const up = 1
const noItem = { blockId: -1 }
const chestHeight = { x: 0, y: 1, z: 0 }

export interface Stance {
  readonly yaw: number
  readonly pitch: number
  readonly sneaking: boolean
}

/** Clicks on the world, and answers to dialogs, anvils and signs. */
export class Interactions {
  readonly #connection: ClientConnection
  readonly #stance: () => Stance
  #dialog: Dialog | undefined
  #sequence = 0

  constructor(connection: ClientConnection, run: (command: string) => void, stance: () => Stance) {
    this.#connection = connection
    this.#stance = stance
    connection.wire.watch('show_dialog', () => (this.#dialog = undefined))
    onDialog(connection, run, (dialog) => (this.#dialog = dialog))
  }

  /** Calls `note` once the action is known to be possible. */
  use(action: Interaction, note: (noted: Action) => void): void {
    const { wire, plan, mineflayer } = this.#connection
    const view = plan.host.view()
    const refusal = (why: string): Error => new OnlookerError(`${plan.options.name} ${why}`)

    if (action.kind === 'press-button') {
      const button = action.index === undefined ? undefined : this.#dialog?.buttons[action.index]
      if (!view.dialog || (action.index !== undefined && !button)) throw refusal('has no such dialog open.')
      // As JSON the inputs have any password masked.
      note({ ...action, inputs: JSON.parse(JSON.stringify(action.inputs)) as typeof action.inputs })
      return button?.press(new Map(Object.entries(action.inputs)))
    }
    if (action.kind === 'answer-sign') {
      if (!view.signPrompt) throw refusal('has no sign to write on.')
      note(action)
      return this.#writeSign(view.signPrompt.position, view.signPrompt.isFront, action.lines)
    }
    if (action.kind === 'name-item') {
      note(action)
      if (!this.#holds('namesByChannel')) return wire.send('name_item', { name: action.name })
      return wire.send('custom_payload', {
        channel: 'MC|ItemName',
        data: withLength(Buffer.from(action.name)),
      })
    }
    if (view.menu) throw refusal('cannot do that while a menu is open. Close it first.')
    if (view.dialog || view.signPrompt)
      throw refusal('cannot do that while a dialog or a sign waits for an answer.')
    note(action)
    if (action.kind === 'select-slot') {
      if (plan.options.world) mineflayer.quickBarSlot = action.slot
      // A client says nothing when the slot stays, and a plugin would take it for a change.
      if (action.slot !== view.inventory.hotbarSlot) wire.send('held_item_slot', { slotId: action.slot })
    } else if (action.kind === 'click-entity') this.#clickEntity(action.entityId, action.button)
    else if (action.kind === 'click-block') this.#clickBlock(action.position, action.button)
    else if (action.button === 'left') this.#swing()
    else if (this.#holds('useIsPlacing')) this.#place({ x: -1, y: -1, z: -1 }, -1, 0)
    else {
      const { yaw, pitch } = this.#stance()
      wire.send('use_item', { hand: this.#hand, sequence: ++this.#sequence, rotation: { x: yaw, y: pitch } })
    }
  }

  #holds(rule: keyof typeof rules): boolean {
    return holdsOn(rules[rule], this.#connection.wire.version)
  }

  /** minecraft-data names the hands from the release that has the attack packet. */
  get #hand(): string | number {
    return this.#holds('attackPacket') ? 'main_hand' : 0
  }

  #swing(): void {
    this.#connection.wire.send('arm_animation', { hand: this.#hand })
  }

  #clickEntity(target: number, button: 'left' | 'right'): void {
    const { wire } = this.#connection
    const click = { target, hand: this.#hand, sneaking: this.#stance().sneaking, ...chestHeight }
    if (this.#holds('attackPacket')) {
      if (button === 'left') wire.send('attack', { entityId: target })
      else wire.send('use_entity', { ...click, location: chestHeight })
    } else {
      for (const mouse of button === 'left' ? [uses.attack] : [uses.interactAt, uses.interact])
        wire.send('use_entity', { ...click, mouse })
    }
    if (button === 'left') this.#swing()
  }

  #clickBlock(location: Position, button: 'left' | 'right'): void {
    const { wire } = this.#connection
    if (button === 'right') return this.#place(location, up, this.#holds('cursorInSixteenths') ? 8 : 0.5)
    wire.send('block_dig', { status: digging.start, location, face: up, sequence: ++this.#sequence })
    this.#swing()
    wire.send('block_dig', { status: digging.abort, location, face: up, sequence: 0 })
  }

  #place(location: Position, direction: number, cursor: number): void {
    this.#connection.wire.send('block_place', {
      location,
      direction,
      hand: this.#hand,
      // The server goes by the item that it knows to be in the hand.
      heldItem: noItem,
      cursorX: cursor,
      cursorY: cursor,
      cursorZ: cursor,
      insideBlock: false,
      worldBorderHit: false,
      sequence: ++this.#sequence,
    })
  }

  /** The lines that are not typed keep what the sign says, as they do in the editor. */
  #writeSign(location: Position, isFrontText: boolean, typed: readonly string[]): void {
    const { wire, plan } = this.#connection
    const written = writtenOn(plan.host.view(), location, isFrontText)
    const [text1, text2, text3, text4] = [0, 1, 2, 3].map((row) => {
      const line = typed[row] ?? written[row] ?? ''
      return this.#holds('jsonSignLines') ? JSON.stringify(line) : line
    })
    wire.send('update_sign', { location, isFrontText, text1, text2, text3, text4 })
  }
}
