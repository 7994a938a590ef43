import { TrafficCounter, trafficSurfaces, type Traffic, type TrafficRates } from '../../observe/traffic.js'
import type { Playback, Visit } from '../../recording/playback.js'

export type BotTraffic = { readonly viewer: string } & Traffic

/** Each bot's traffic, over all its visits. */
export class TrafficByBot {
  readonly #counters = new Map<string, TrafficCounter>()

  follow({ name, observer }: Visit): void {
    const counter = this.#counters.get(name)
    if (counter) counter.follow(observer)
    else this.#counters.set(name, new TrafficCounter(observer))
  }

  of(playback: Playback): BotTraffic[] {
    return [...this.#counters].map(([viewer, counter]) => ({
      viewer,
      ...counter.over(playback.connectedMs(viewer)),
    }))
  }
}

export const trafficHead = ['Surface', 'Packets', 'Packets/s', 'Bytes', 'Bytes/s', 'Changed nothing']

const whole = (amount: number): string => Math.round(amount).toLocaleString('en-US')

function cellsOf(name: string, rates: TrafficRates): string[] {
  const { packets, packetsPerSecond, bytes, bytesPerSecond, updates, unchangedShare } = rates
  const share = updates === 0 ? '-' : `${Math.round(unchangedShare * 100)}%`
  return [name, whole(packets), packetsPerSecond.toFixed(1), whole(bytes), whole(bytesPerSecond), share]
}

/** A row for each surface that was sent anything, and one for the total. */
export function trafficRows({ surfaces, total }: Traffic): string[][] {
  const used = trafficSurfaces.filter((name) => surfaces[name].packets > 0)
  return [...used.map((name) => cellsOf(name, surfaces[name])), cellsOf('total', total)]
}
