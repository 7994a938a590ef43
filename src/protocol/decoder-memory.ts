import type { Nbt } from './bytes/nbt.js'
import type { ChatType } from './chat/chat-type.js'
import { SignedChat } from './chat/signed-chat.js'
import type { EntityKind } from './entities/kinds.js'

/** What earlier packets have said that later ones need in order to be read. */
export class DecoderMemory {
  /** Shared with every connection that was sent the same registry. */
  chatTypes: readonly (ChatType | undefined)[] | undefined
  dialogs: readonly (Nbt | undefined)[] = []
  signedChat = new SignedChat()
  world: string | undefined
  ownEntityId: number | undefined
  /** Metadata indexes mean nothing without the entity's type. */
  readonly entities = new Map<number, EntityKind>()
  /** Each rider's vehicle on 1.8, where dismounting names only the rider. */
  readonly vehicles = new Map<number, number>()

  /** Forgets every entity but the player's own. */
  enterWorld(world: string | undefined, player: EntityKind): void {
    this.world = world
    this.entities.clear()
    this.vehicles.clear()
    if (this.ownEntityId !== undefined) this.entities.set(this.ownEntityId, player)
  }
}
