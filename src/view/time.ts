import { expireLoading, loadingPatienceMs } from './loading.js'
import { expireDeletions } from './messages/chat.js'
import { actionBarMs, expireTitles } from './messages/titles.js'
import type { View } from './state.js'

/** The view once time has reached `at` with no further packet. The same object when nothing was due. */
export function advanceView(view: View, at: number): View {
  return expireLoading(expireDeletions(expireTitles(view, at), at), at)
}

/** The first time after `at` when the view changes by itself, or null if it never will. */
export function nextExpiry(view: View, at: number): number | null {
  const { titles, actionBar, loading, chatDeletions } = advanceView(view, at)
  const first = Math.min(
    titles.endsAt ?? Infinity,
    actionBar ? actionBar.at + actionBarMs : Infinity,
    loading ? loading.since + loadingPatienceMs : Infinity,
    chatDeletions.size > 0 ? chatDeletions.min()! : Infinity,
  )
  return first === Infinity ? null : first
}
