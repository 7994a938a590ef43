import type { GameMode, Position, SessionUpdate } from '../protocol/updates.js'
import { edited } from './edit.js'
import { noChat, noEntities, noPlayers, noScenery, noScoreboard } from './empty.js'
import { detach, moved } from './entities/apply.js'
import { loadingAfterRespawn, stopLoading } from './loading.js'
import { emptyInventory, noWindow } from './menus/apply.js'
import { noTitles } from './messages/titles.js'
import { patched } from './same.js'
import type { ConnectionFacts, Self, View } from './state.js'
import { reordered } from './tab/order.js'

type Of<Kind> = Extract<SessionUpdate, { kind: Kind }>

export function withConnection(view: View, change: Partial<ConnectionFacts>): View {
  const connection = patched(view.connection, change)
  return connection === view.connection ? view : edited(view, { connection })
}

export function withSelf(view: View, change: Partial<Self>): View {
  const self = patched(view.self, change)
  return self === view.self ? view : edited(view, { self })
}

/** A client gives itself the abilities of its game mode, until the server says otherwise. */
export function setGameMode(view: View, gameMode: GameMode): View {
  const flying = gameMode === 'spectator' || (gameMode === 'creative' && view.self.flying)
  return withSelf(view, { gameMode, flying, mayFly: flying || gameMode === 'creative' })
}

/** The client makes a new player for itself at each login and respawn. */
function withNewSelf(view: View, change: Partial<Self>): View {
  const onFoot = detach(view, view.self.entityId)
  const fresh = { data: {}, equipment: {}, health: 20, flying: false, mayFly: false }
  const self = { ...onFoot.self, ...fresh, ...change }
  return setGameMode(edited(onFoot, { self, inventory: emptyInventory, ...noWindow }), self.gameMode)
}

export function succeedLogin(view: View, { uuid, profile, strictErrors = false }: Of<'login-success'>): View {
  return withConnection(withSelf(view, { uuid, profile }), { strictErrors })
}

export function logIn(view: View, { entityId, world, gameMode, enforcesSecureChat }: Of<'login'>): View {
  return edited(
    withConnection(withNewSelf(view, { entityId, world, gameMode, placed: false }), {
      enforcesSecureChat,
      nextChatIndex: 0,
    }),
    {
      ...noEntities,
      ...noScenery,
      ...(view.client.rules.loginClearsScoreboard && withoutScoreboard(view)),
      loading: null,
    },
  )
}

/** Teams take part in the tab list's order, so each entry needs a new place. */
function withoutScoreboard(view: View): Partial<View> {
  const { tabOrder } = reordered(view, edited(view, noScoreboard), view.players.keys())
  return { ...noScoreboard, tabOrder }
}

export function respawn(view: View, { world, gameMode, keepsData }: Of<'respawn'>, at: number): View {
  const { self } = view
  const changesWorld = world !== self.world
  const kept = keepsData && { data: self.data, health: self.health }
  return edited(withNewSelf(view, { world, gameMode, ...kept }), {
    ...(changesWorld && { ...noEntities, ...noScenery }),
    loading: loadingAfterRespawn(view, changesWorld, at),
  })
}

export function reconfigure(view: View): View {
  const { rules } = view.client
  return edited(withConnection(withNewSelf(view, { world: null, placed: false }), { commands: [] }), {
    ...noEntities,
    ...noScenery,
    ...noScoreboard,
    ...noPlayers,
    ...(rules.reconfiguringClearsChat && noChat),
    ...(rules.reconfiguringClearsTitle && { titles: noTitles }),
    bossBars: view.bossBars.clear(),
    waypoints: view.waypoints.clear(),
    chatCompletions: view.chatCompletions.clear(),
    loading: null,
    bundleOpen: false,
  })
}

/** The bot moved by its own doing. Unlike a position from the server, this does not end the loading screen. */
export const applyMove = (view: View, position: Position): View => withSelf(view, { position, placed: true })

export function placeSelf(view: View, { position, relative }: Of<'own-position'>): View {
  return stopLoading(applyMove(view, moved(view.self.position, position, relative)), 'position')
}

export function changeCompletions(view: View, { action, entries }: Of<'chat-completions'>): View {
  const old = view.chatCompletions
  const next =
    action === 'remove' ? old.subtract(entries) : (action === 'set' ? old.clear() : old).union(entries)
  return next.equals(old) ? view : edited(view, { chatCompletions: next })
}
