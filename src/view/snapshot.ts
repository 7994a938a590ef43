import { glowsOf } from './entities/glows.js'
import { nametagsOf } from './entities/nametags.js'
import { waypointsOf } from './entities/waypoints.js'
import { memoised } from './memo.js'
import { abilitiesOf, bodiesOf } from './entities/bodies.js'
import { dialogOf } from './menus/dialog.js'
import { mapMarkersOf } from './world/maps.js'
import { signsOf } from './world/signs.js'
import { soundsOf } from './world/sounds.js'
import { bookOf, hotbarOf, inventoryOf, menuOf } from './menus/read.js'
import { bossBarsOf } from './messages/boss-bars.js'
import { titlesOf } from './messages/titles.js'
import { plainProblemsOf } from './problems.js'
import { sidebarOf } from './scoreboard/sidebar.js'
import type { Snapshot } from './snapshot-types.js'
import type { View } from './state.js'
import { tabOf } from './tab/read.js'
import { advanceView } from './time.js'

const chatTextsOf = memoised(
  (view) => [view.chat],
  (view) => view.chat.map((line) => line.text),
)

/** Everything on screen at `at`, as plain JSON. */
export function snapshotOf(latest: View, at: number): Snapshot {
  const view = advanceView(latest, at)
  const { title, subtitle, actionBar } = titlesOf(view, at)
  return {
    viewer: view.client.viewer,
    gameVersion: view.client.gameVersion,
    tab: tabOf(view),
    nametags: nametagsOf(view),
    sidebar: sidebarOf(view),
    bossBars: bossBarsOf(view),
    chat: chatTextsOf(view),
    actionBar: actionBar?.text ?? null,
    title: title?.text ?? null,
    subtitle: subtitle?.text ?? null,
    glows: glowsOf(view),
    waypoints: waypointsOf(view),
    menu: menuOf(view),
    book: bookOf(view),
    problems: plainProblemsOf(view),
    abilities: abilitiesOf(view),
    bodies: bodiesOf(view),
    hotbar: hotbarOf(view),
    inventory: inventoryOf(view),
    ...(view.client.edition >= 2 && {
      dialog: dialogOf(view),
      signs: signsOf(view),
      mapMarkers: mapMarkersOf(view),
      sounds: soundsOf(view),
    }),
  }
}
