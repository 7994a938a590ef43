import { draw, entityById, type View } from '../../view/index.js'
import type { Facts } from '../catalogue.js'
import type { Message } from '../dialects/dialect.js'
import type { Hold, Reader, ReaderContext, Step } from '../reader.js'
import { readTranslated } from '../translated.js'
import { isSame, type Who } from './announcements.js'
import { evidenceOf } from './evidence.js'

type Sign = 'screen' | 'health' | 'line' | 'entity'
type Details = Pick<Facts['player.death'], 'message' | 'cause' | 'killer'>

interface Death {
  readonly who: Who
  readonly at: number
  /** A death gives each sign once, so a repeated one is another death. */
  readonly signs: Set<Sign>
  /** Set while a sign with no message waits for one that has it. */
  hold?: Hold
}

const sameDeathMs = 1000
const messageWaitMs = 100

/** Deaths, and the respawns that follow them. A respawn packet to a living bot is a change of skin or world. */
export class DeathReader implements Reader {
  readonly #context: ReaderContext
  #recent: Death[] = []
  #selfIsDead = false
  /** The UUIDs of others whose entity was seen to die. */
  readonly #dead = new Set<string>()

  constructor(context: ReaderContext) {
    this.#context = context
  }

  step({ update, line, after: view }: Step): void {
    switch (update.kind) {
      case 'own-death': {
        const told = readTranslated(update.message, view, this.#context.dialects)
        const details = detailsOf(draw(view, update.message).plain, told)
        return this.#dieSelf(view, 'screen', 'the death screen opened', details)
      }
      case 'own-health':
        if (update.health <= 0 && !this.#selfIsDead) this.#dieSelf(view, 'health', 'health fell to 0')
        return
      case 'entity-death':
        return this.#readEntityDeath(update.entityId, view)
      case 'respawn':
        return this.#respawnSelf(view, update.world)
      case 'entity-spawn':
        return this.#respawnOther(update.entityId, view)
      case 'entity-data':
        if ((update.data.health ?? 0) > 0) this.#respawnOther(update.entityId, view)
        return
      case 'players-remove':
        return update.uuids.forEach((uuid) => this.#dead.delete(uuid))
      case 'login':
        this.#selfIsDead = false
        return this.#dead.clear()
    }
    if (line?.message?.means !== 'player.death') return
    const { player: name, uuid } = line.message.fields
    if (name === undefined) return
    const who = isSame({ name, uuid }, this.#self(view)) ? this.#self(view) : { name, uuid }
    this.#die(who, 'line', evidenceOf(line), detailsOf(line.text.plain, line.message))
  }

  #self({ self }: View): Who {
    return { name: this.#context.viewer, uuid: self.uuid ?? undefined }
  }

  #readEntityDeath(entityId: number, view: View): void {
    const entity = entityById(view, entityId)
    // A bot that respawns at once can get this after it is back, and its own signs are surer.
    if (entity === view.self || !entity?.profile || !entity.uuid || this.#dead.has(entity.uuid)) return
    if (view.players.has(entity.uuid)) this.#dead.add(entity.uuid)
    this.#die({ name: entity.profile.name, uuid: entity.uuid }, 'entity', "the player's entity died")
  }

  #dieSelf(view: View, sign: Sign, evidence: string, details?: Details): void {
    const self = this.#self(view)
    const known = this.#recent.some((death) => isSame(death.who, self))
    if (this.#selfIsDead && !known) return
    this.#selfIsDead = true
    this.#die(self, sign, evidence, details)
  }

  #die(who: Who, sign: Sign, evidence: string, details?: Details): void {
    const at = this.#context.now()
    this.#recent = this.#recent.filter((death) => at - death.at <= sameDeathMs).slice(-64)
    const open = this.#recent.filter(({ signs }) => !signs.has(sign))
    const known =
      open.findLast((death) => isSame(death.who, who)) ??
      open.findLast((death) => isUnderNick(death, who, at))
    const death = known ?? { who, at, signs: new Set<Sign>() }
    death.signs.add(sign)
    const uuid = death.who.uuid ?? who.uuid
    const fields = { name: death.who.name, uuid, self: uuid === this.#context.view().self.uuid, ...details }
    if (known) return details && death.hold?.raise('player.death', fields, evidence)
    this.#recent.push(death)
    if (details) this.#context.raise('player.death', fields, evidence)
    else
      death.hold = this.#context.hold(messageWaitMs, (hold) => hold.raise('player.death', fields, evidence))
  }

  #respawnSelf(view: View, world: string): void {
    if (!this.#selfIsDead) return
    this.#selfIsDead = false
    this.#context.raise(
      'player.respawn',
      { ...this.#self(view), self: true, world },
      'a respawn packet after a death',
    )
  }

  #respawnOther(entityId: number, view: View): void {
    if (this.#dead.size === 0) return
    const { profile, uuid } = view.entities.get(entityId) ?? {}
    if (!profile || !uuid || !this.#dead.delete(uuid)) return
    this.#context.raise(
      'player.respawn',
      { name: profile.name, uuid, self: false },
      'the entity is alive again',
    )
  }
}

/** A line with no UUID can name the account while the entity has the nick. They then come in one read. */
function isUnderNick(death: Death, who: Who, at: number): boolean {
  return death.at === at && (death.who.uuid === undefined) !== (who.uuid === undefined)
}

function detailsOf(message: string, told: Message | undefined): Details | undefined {
  if (message === '') return undefined
  const cause = told?.key.startsWith('death.') ? told.key.slice('death.'.length) : undefined
  return { message, cause, killer: told?.fields.killer }
}
