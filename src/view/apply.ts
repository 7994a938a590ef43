import type { Update } from '../protocol/updates.js'
import { edited } from './edit.js'
import { noChat } from './empty.js'
import * as entities from './entities/apply.js'
import { changeWaypoint } from './entities/waypoints.js'
import { stopLoading } from './loading.js'
import * as menus from './menus/apply.js'
import { openSignPrompt, setDialog } from './menus/dialog.js'
import { addBossBar, removeBossBar, updateBossBar } from './messages/boss-bars.js'
import { addSystemChat, deleteChat } from './messages/chat.js'
import { addPlayerChat } from './messages/player-chat.js'
import { changeTitle, setActionBar } from './messages/titles.js'
import { withProblem } from './problems.js'
import * as objectives from './scoreboard/objectives.js'
import { resetScore, setScore } from './scoreboard/scores.js'
import * as teams from './scoreboard/teams.js'
import * as session from './session.js'
import type { View } from './state.js'
import { changePlayers, removePlayer, setHeaderAndFooter } from './tab/apply.js'
import { advanceView } from './time.js'
import { setMarkers } from './world/maps.js'
import { removeSign, setChunkSigns, setSign } from './world/signs.js'
import { hearSound } from './world/sounds.js'

type Step<Sent> = (view: View, update: Sent, at: number) => View
type Steps = { readonly [Kind in Update['kind']]: Step<Update & { kind: Kind }> }

/** For updates that only events care about. */
const drawsNothing = (view: View): View => view

const steps: Steps = {
  'login-success': session.succeedLogin,
  encryption: (view) => session.withConnection(view, { encrypted: true }),
  login: session.logIn,
  respawn: session.respawn,
  reconfigure: session.reconfigure,
  'own-position': session.placeSelf,
  'waiting-for-chunks': (view) => stopLoading(view, 'game-event'),
  abilities: (view, { flying, mayFly }) => session.withSelf(view, { flying, mayFly }),
  'game-mode': (view, { gameMode }) => session.setGameMode(view, gameMode),
  'own-health': (view, { health }) => session.withSelf(view, { health }),
  bundle: (view) => edited(view, { bundleOpen: !view.bundleOpen }),
  brand: (view, { brand }) => session.withConnection(view, { brand }),
  commands: (view, { names }) => session.withConnection(view, { commands: names }),
  'chat-completions': session.changeCompletions,
  'secure-chat': (view, { enforced }) => session.withConnection(view, { enforcesSecureChat: enforced }),
  rejected: withProblem,
  'own-death': drawsNothing,
  channels: drawsNothing,
  suggestions: drawsNothing,
  'round-trip': drawsNothing,
  transfer: drawsNothing,
  kick: drawsNothing,

  players: changePlayers,
  'players-remove': (view, { uuids }) => uuids.reduce(removePlayer, view),
  'header-footer': (view, { header, footer }) => setHeaderAndFooter(view, header, footer),

  'team-create': teams.createTeam,
  'team-update': (view, { name, settings }, at) => teams.updateTeam(view, name, settings, at),
  'team-remove': (view, { name }, at) => teams.removeTeam(view, name, at),
  'team-join': (view, { name, members }, at) => teams.joinTeam(view, name, members, at),
  'team-leave': (view, { name, members }, at) => teams.leaveTeam(view, name, members, at),
  'objective-create': (view, { name, settings }, at) => objectives.createObjective(view, name, settings, at),
  'objective-update': (view, { name, settings }, at) => objectives.updateObjective(view, name, settings, at),
  'objective-remove': (view, { name }, at) => objectives.removeObjective(view, name, at),
  'objective-display': (view, { slot, name }, at) => objectives.displayObjective(view, slot, name, at),
  score: (view, { objective, holder, value, displayName, numberFormat }, at) =>
    setScore(view, objective, { holder, value, displayName, numberFormat }, at),
  'score-reset': (view, { objective, holder }, at) => resetScore(view, objective, holder, at),

  'entity-spawn': entities.spawnEntity,
  'entity-data': (view, { entityId, data }) => entities.setEntityData(view, entityId, data),
  'entity-move': (view, { entityId, position, relative }) =>
    entities.moveEntity(view, entityId, position, relative),
  'entities-remove': (view, { entityIds }) => entityIds.reduce(entities.removeEntity, view),
  passengers: (view, { vehicleId, passengerIds }, at) =>
    entities.setPassengers(view, vehicleId, passengerIds, at),
  equipment: (view, { entityId, slot, item }) => entities.equip(view, entityId, slot, item),
  waypoint: changeWaypoint,
  'entity-death': drawsNothing,

  'system-chat': addSystemChat,
  'player-chat': addPlayerChat,
  'chat-delete': (view, { signature }, at) => deleteChat(view, signature, at),
  'chat-reset': (view) => (view.chat.length === 0 ? view : edited(view, noChat)),
  'action-bar': (view, { text, via }, at) => setActionBar(view, text, via, at),
  title: (view, { change }, at) => changeTitle(view, change, at),
  'boss-bar-add': (view, { uuid, settings }) => addBossBar(view, uuid, settings),
  'boss-bar-update': (view, { uuid, settings }, at) => updateBossBar(view, uuid, settings, at),
  'boss-bar-remove': (view, { uuid }) => removeBossBar(view, uuid),

  'menu-open': menus.openMenu,
  'menu-items': menus.setMenuItems,
  'menu-slot': menus.setMenuSlot,
  'menu-close': menus.closeScreen,
  'held-slot': (view, { hotbarSlot }) => menus.holdSlot(view, hotbarSlot),
  'book-open': (view, { hand }) => menus.openBook(view, hand),
  dialog: (view, { dialog }) => setDialog(view, dialog),
  'sign-prompt': (view, { prompt }) => openSignPrompt(view, prompt),

  'chunk-signs': setChunkSigns,
  sign: (view, { sign }) => setSign(view, sign),
  'signs-remove': (view, { positions }) => positions.reduce(removeSign, view),
  map: setMarkers,
  sound: hearSound,
}

/** The view after an update that arrived at `at`. The same object when nothing changed. */
export function applyUpdate(view: View, update: Update, at: number): View {
  const step = steps[update.kind] as Step<Update>
  return step(advanceView(view, at), update, at)
}
