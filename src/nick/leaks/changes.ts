import type { Frame } from '../../events/reader.js'
import { draw, tabRowOf, type Update, type View } from '../../view/index.js'
import { leaksInText } from './in-text.js'
import type { Secret } from './secret.js'

/** These move no row into sight, and touch no other entry. */
const ownFields = ['uuid', 'ping', 'hat', 'hasChatSession', 'listName']

function isInListName(secret: Secret, view: View, uuid: string): boolean {
  const listName = view.players.get(uuid)?.listName
  const texts = [tabRowOf(view, uuid)?.text, listName && draw(view, listName)]
  return texts.some((text) => !leaksInText(secret, 'tab', '', text).next().done)
}

/** False for the updates that fill a busy lobby, when a look at what they changed shows that the leaks are as they were. */
export function mayChangeLeaks(secret: Secret, { before, after, updates }: Frame): boolean {
  const mayChange = (update: Update): boolean => {
    if (['entity-move', 'sound', 'system-chat', 'player-chat'].includes(update.kind)) return false
    if (update.kind !== 'players') return true
    return update.changes.some(
      (change) =>
        Object.entries(change).some(([field, value]) => value !== undefined && !ownFields.includes(field)) ||
        (change.listName !== undefined &&
          [before, after].some((view) => isInListName(secret, view, change.uuid))),
    )
  }
  return updates.some(mayChange)
}
