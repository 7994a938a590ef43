import type { Position } from '../protocol/updates.js'
import { wallClock } from '../support/clock.js'
import { tickMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import type { ClientConnection } from './client-connection.js'
import { Ground } from './ground.js'

interface Teleport extends Position {
  readonly yaw: number
  readonly pitch: number
  readonly flags: number | Readonly<Record<string, boolean>>
  readonly teleportId?: number
}

const axes = ['x', 'y', 'z', 'yaw', 'pitch'] as const
type Pose = Record<(typeof axes)[number], number>

type Facing = Pick<Pose, 'yaw' | 'pitch'>

// The game's, in blocks and ticks.
const gravity = 0.08
const drag = 0.98
const walkingSpeed = 0.215
const flyingFlag = 0x02
const levelSlack = 1e-3
/** A login plugin holds a player in place by undoing each move. */
const mostUndoneFalls = 3

/** A light bot's place in the world: it follows teleports, and falls until it stands. It sends nothing at rest. */
export class Body {
  readonly #connection: ClientConnection
  readonly #ground: Ground
  readonly #pose: Pose = { x: 0, y: 0, z: 0, yaw: 0, pitch: 0 }
  #lastTeleport = ''
  #undoneFalls = 0
  #teleports = 0
  #speed = 0
  #placed = false
  #flying = false
  #onGround = false
  #overVoid = false
  #ticking = false

  constructor(connection: ClientConnection) {
    const { wire, rules } = connection
    this.#connection = connection
    this.#ground = new Ground(connection, (x, z) => {
      if (Math.abs(x - this.#pose.x / 16) < 1.1 && Math.abs(z - this.#pose.z / 16) < 1.1) this.#wake()
    })
    for (const name of ['login', 'respawn', 'start_configuration'])
      wire.watch(name, () => (this.#placed = false))
    wire.handle<Teleport>('position', (teleport) => this.#follow(teleport))
    wire.on('abilities', ({ flags }: { flags: number }) => {
      this.#flying = (flags & flyingFlag) !== 0
      this.#wake()
    })
    wire.watch('chunk_batch_finished', () => wire.send('chunk_batch_received', { chunksPerTick: 32 }))

    const idle = (): void => {
      if (this.#placed) wire.send('flying', { onGround: this.#onGround })
      connection.after(tickMs, idle)
    }
    if (rules.movesTickThePlayer) idle()
  }

  get facing(): Facing {
    return { yaw: this.#pose.yaw, pitch: this.#pose.pitch }
  }

  /** Takes a step each tick. It stops with an error at a wall or an edge, and with none where the server moves it on. */
  async walk(by: { readonly x: number; readonly z: number }, note: () => void): Promise<void> {
    const connection = this.#connection
    const pose = this.#pose
    const steps = Math.ceil(Math.hypot(by.x, by.z) / walkingSpeed)
    const stopped = (why: string): Error =>
      new OnlookerError(
        `${connection.plan.options.name} cannot walk on from ${pose.x.toFixed(1)} ${pose.y.toFixed(1)} ${pose.z.toFixed(1)}: ${why}.`,
      )
    const tick = (): Promise<unknown> =>
      Promise.race([new Promise<void>((resolve) => connection.after(tickMs, resolve)), connection.ended])
    while (this.#ticking && !connection.ending) await tick()
    if (!this.#placed) throw stopped('the server has not placed it')
    note()
    const start = { ...pose }
    const teleports = this.#teleports
    pose.yaw = (Math.atan2(-by.x, by.z) * 180) / Math.PI
    for (let step = 1; step <= steps && !connection.ending; step++) {
      const [x, z] = [start.x + (by.x * step) / steps, start.z + (by.z * step) / steps]
      // From the head down, so that a block at either height counts.
      const floor = this.#ground.floorUnder({ x, y: pose.y + 1, z }) ?? pose.y
      if (floor > pose.y + levelSlack) throw stopped('a block is in the way')
      if (floor < pose.y - levelSlack && !this.#flying) throw stopped('the ground is not level')
      Object.assign(pose, { x, z })
      this.#sendPose()
      connection.plan.host.note({ kind: 'moved', at: wallClock.now(), position: { x, y: pose.y, z } })
      await tick()
      if (this.#teleports === teleports && this.#placed) continue
      // A portal or a pressure plate takes the bot elsewhere. A refusal puts it back on its way.
      const isBack = Math.hypot(pose.x - start.x, pose.y - start.y, pose.z - start.z) <= step * walkingSpeed
      if (isBack && this.#placed) throw stopped('the server moved it back')
      return
    }
  }

  #follow(teleport: Teleport): void {
    const { wire, rules } = this.#connection
    const { flags, teleportId } = teleport
    const pose = this.#pose
    for (const [bit, axis] of axes.entries()) {
      const relative = typeof flags === 'number' ? flags & (1 << bit) : flags[axis]
      pose[axis] = teleport[axis] + (relative ? pose[axis] : 0)
    }
    const place = `${pose.x} ${pose.y} ${pose.z}`
    const undone = this.#placed && this.#speed > 0 && place === this.#lastTeleport
    this.#undoneFalls = undone ? this.#undoneFalls + 1 : 0
    this.#lastTeleport = place
    this.#teleports++
    this.#speed = 0
    this.#onGround = this.#overVoid = false

    wire.send('teleport_confirm', { teleportId })
    // A server judges flying by the last move. So where the bot could not go on to fall, it makes none.
    const canFall = this.#ground.knows(pose) && this.#undoneFalls < mostUndoneFalls
    if (!this.#placed || rules.movesTickThePlayer || canFall) this.#sendPose()
    this.#placed = true
    this.#wake()
  }

  #wake(): void {
    if (this.#ticking || !this.#placed) return
    this.#ticking = true
    this.#connection.after(tickMs, () => {
      this.#ticking = false
      if (this.#placed && !this.#flying && this.#undoneFalls < mostUndoneFalls) this.#tick()
    })
  }

  #tick(): void {
    const pose = this.#pose
    const floor = this.#ground.floorUnder(pose)
    if (floor === undefined || (floor === -Infinity && this.#overVoid)) return
    if (floor >= pose.y && this.#onGround) return

    this.#speed = (this.#speed + gravity) * drag
    const y = Math.min(pose.y, Math.max(floor, pose.y - this.#speed))
    const moved = y !== pose.y
    pose.y = y
    this.#onGround = y <= floor
    // Over the void one step down is enough to be seen falling, and the bot stays near the others.
    this.#overVoid = floor === -Infinity
    this.#sendPose()
    if (moved) {
      const position = { x: pose.x, y, z: pose.z }
      this.#connection.plan.host.note({ kind: 'moved', at: wallClock.now(), position })
    }
    if (this.#onGround) this.#speed = 0
    else this.#wake()
  }

  #sendPose(): void {
    const onGround = this.#onGround
    this.#connection.wire.send('position_look', { ...this.#pose, onGround, flags: { onGround } })
  }
}

/** With `world: true` mineflayer moves the bot, and the link only tells of it. */
export function noteWalking({ mineflayer: bot, plan }: ClientConnection): void {
  bot.on('move', (before) => {
    const { x, y, z } = bot.entity.position
    if (before.x === x && before.y === y && before.z === z) return
    plan.host.note({ kind: 'moved', at: wallClock.now(), position: { x, y, z } })
  })
}

/** mineflayer's angles are in radians, and turn the other way from the opposite side. */
export function facingOf({ mineflayer: { entity } }: ClientConnection): Facing {
  return { yaw: 180 - (entity.yaw * 180) / Math.PI, pitch: (-entity.pitch * 180) / Math.PI }
}
