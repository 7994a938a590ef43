import { withProblem } from './problems.js'
import type { Loading, View } from './state.js'

/** Servers send what ends the loading screen in the same tick as the respawn, or soon after. */
export const loadingPatienceMs = 2000

export function loadingAfterRespawn(view: View, changesWorld: boolean, at: number): Loading | null {
  if (view.client.rules.everyRespawnLoads) return { since: at, needs: 'game-event' }
  return changesWorld ? { since: at, needs: 'position' } : view.loading
}

export function stopLoading(view: View, received: Loading['needs']): View {
  return view.loading?.needs === received ? { ...view, loading: null } : view
}

export function expireLoading(view: View, at: number): View {
  const { loading } = view
  if (!loading || at < loading.since + loadingPatienceMs) return view
  const missing =
    loading.needs === 'position' ? 'a position' : 'the game event "start waiting for chunks" (13)'
  const message = `${view.client.viewer} was respawned and left on the loading screen: ${missing} never followed. Send it after every respawn packet, also one that only refreshes a skin.`
  const fault = { rule: 'respawn-stuck-loading', failure: 'error', message } as const
  return withProblem({ ...view, loading: null }, fault, loading.since + loadingPatienceMs)
}
