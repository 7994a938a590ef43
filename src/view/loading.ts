import { edited } from './edit.js'
import { withProblem } from './problems.js'
import type { Loading, View } from './state.js'

/** Servers finish a respawn in the same tick, or soon after. */
export const loadingPatienceMs = 2000

const packetNames = { position: 'a position', 'game-event': 'the game event "start waiting for chunks" (13)' }

export function loadingAfterRespawn(
  { client: { rules }, loading }: View,
  changesWorld: boolean,
  at: number,
): Loading {
  return {
    since: at,
    needs: rules.everyRespawnLoads ? ['position', 'game-event'] : ['position'],
    onScreen: rules.everyRespawnLoads || changesWorld || loading?.onScreen === true,
  }
}

export function stopLoading(view: View, received: Loading['needs'][number]): View {
  if (!view.loading?.needs.includes(received)) return view
  const needs = view.loading.needs.filter((needed) => needed !== received)
  return edited(view, { loading: needs.length > 0 ? { ...view.loading, needs } : null })
}

export function expireLoading(view: View, at: number): View {
  const { loading } = view
  if (!loading || at < loading.since + loadingPatienceMs) return view
  const where = loading.onScreen ? 'on the loading screen' : "at the world's origin"
  const missing = loading.needs.map((needed) => packetNames[needed]).join(' and ')
  const message = `${view.client.viewer} was respawned and left ${where}. Send ${missing} after every respawn packet, also after one that only refreshes a skin.`
  const fault = { rule: 'respawn-stuck-loading', failure: 'error', message } as const
  return withProblem(edited(view, { loading: null }), fault, loading.since + loadingPatienceMs)
}
