import type { Step } from '../events/reader.js'
import { surfaceRows, type TrafficName } from '../surfaces/table.js'
import { slots, type Update, type View } from '../view/index.js'
import type { Observer } from './observer.js'

/** Packets that serve several surfaces at once, or none. */
const sharedTraffic = [
  { name: 'teams', updates: ['team-create', 'team-update', 'team-remove', 'team-join', 'team-leave'] },
  { name: 'scores', updates: [] },
  {
    name: 'entities',
    updates: [
      'entity-spawn',
      'entity-data',
      'entity-move',
      'entities-remove',
      'entity-death',
      'passengers',
      'equipment',
      'waypoint',
    ],
  },
  { name: 'other', updates: [] },
] as const

export type TrafficSurface = TrafficName | (typeof sharedTraffic)[number]['name']

const counted: readonly { readonly name: TrafficSurface; readonly updates: readonly Update['kind'][] }[] = [
  ...surfaceRows.map(({ traffic }) => traffic),
  ...sharedTraffic,
]

/** The tab list's and the scoreboard's are printed together, ahead of the rest. */
const first: readonly TrafficSurface[] = ['tab', 'header', 'teams', 'nametags', 'sidebar', 'scores']

/** What packets are counted under. */
export const trafficSurfaces = [...new Set([...first, ...counted.map(({ name }) => name)])]

interface Counts {
  packets: number
  /** After decompression, with the packet's id and without its length. */
  bytes: number
  updates: number
  /** Updates that left the client's state as it was. */
  unchanged: number
}

/** How much a server sent, for one surface or for all. */
export interface TrafficRates extends Readonly<Counts> {
  readonly packetsPerSecond: number
  readonly bytesPerSecond: number
  /** From 0 to 1. */
  readonly unchangedShare: number
}

/** What one bot was sent over a stretch of time. Chunks and other packets that draw no text are not counted. */
export interface Traffic {
  readonly durationMs: number
  readonly surfaces: Readonly<Record<TrafficSurface, TrafficRates>>
  readonly total: TrafficRates
}

const apart = new Set<TrafficSurface>(
  surfaceRows.flatMap(({ traffic }) => (traffic.apart ? traffic.name : [])),
)

const surfaceByKind = new Map(
  counted.flatMap(({ name, updates }) => updates.map((kind) => [kind, name] as const)),
)

function surfaceOfSlot(slot: number | undefined): TrafficSurface {
  if (slot === undefined) return 'scores'
  if (slot === slots.list) return 'tab'
  return slot === slots.belowName ? 'nametags' : 'sidebar'
}

/** A score counts under the surface that shows its objective, or under `scores` while none does. */
function surfaceOf(update: Update, view: View): TrafficSurface | undefined {
  switch (update.kind) {
    case 'objective-display':
      return surfaceOfSlot(update.slot)
    case 'objective-create':
    case 'objective-update':
    case 'objective-remove':
      return surfaceOfSlot(view.slots.keyOf(update.name))
    case 'score':
    case 'score-reset':
      return surfaceOfSlot(update.objective === undefined ? undefined : view.slots.keyOf(update.objective))
    case 'entity-data':
      return update.data.customName === undefined && update.data.text === undefined ? 'entities' : 'nametags'
    default:
      return surfaceByKind.get(update.kind)
  }
}

const none = (): Counts => ({ packets: 0, bytes: 0, updates: 0, unchanged: 0 })

function ratesOf(counts: Counts, durationMs: number): TrafficRates {
  const perSecond = (amount: number): number => (amount * 1000) / Math.max(1, durationMs)
  return {
    ...counts,
    packetsPerSecond: perSecond(counts.packets),
    bytesPerSecond: perSecond(counts.bytes),
    unchangedShare: counts.updates === 0 ? 0 : counts.unchanged / counts.updates,
  }
}

/** Counts the packets that an observer is fed, from now until `stop`. */
export class TrafficCounter {
  readonly #undos: (() => void)[] = []
  readonly #counts = new Map(trafficSurfaces.map((surface) => [surface, none()]))
  readonly #total = none()

  constructor(observer: Observer) {
    this.follow(observer)
  }

  /** Adds another connection's packets to the same counts. */
  follow(observer: Observer): void {
    this.#undos.push(observer.onPacket((packet, steps) => this.#count(packet.bytes.length, steps)))
  }

  stop(): void {
    for (const undo of this.#undos.splice(0)) undo()
  }

  /** The counts so far, with rates over the time that the caller says has passed. */
  over(durationMs: number): Traffic {
    const rates = [...this.#counts].map(([surface, counts]) => [surface, ratesOf(counts, durationMs)])
    const surfaces = Object.fromEntries(rates) as Traffic['surfaces']
    return { durationMs, surfaces, total: ratesOf(this.#total, durationMs) }
  }

  #count(bytes: number, steps: readonly Step[]): void {
    if (steps[0]?.update.kind === 'round-trip') return
    const shown = steps.filter(({ update, before }) => surfaceOf(update, before))
    const surface = (shown[0] && surfaceOf(shown[0].update, shown[0].before)) ?? 'other'
    const unchanged = shown.filter(({ before, after }) => before === after).length
    const total = apart.has(surface) ? [] : [this.#total]
    for (const counts of [this.#counts.get(surface) ?? none(), ...total]) {
      counts.packets++
      counts.bytes += bytes
      counts.updates += shown.length
      counts.unchanged += unchanged
    }
  }
}
