import { rule } from '../play.js'
import {
  actionBar,
  add,
  bossBar,
  login,
  margins,
  openMenu,
  reconfigure,
  respawn,
  say,
  score,
  shownIn,
  spawnPlayer,
  team,
  times,
  title,
  wait,
  waypoint,
} from '../updates.js'

const everything = [
  add('Ann'),
  spawnPlayer(2, 'Ann'),
  team('t', ['Ann'], { prefix: '*' }),
  shownIn(1, 'o'),
  score('o', 'a', 1),
  margins('h', 'f'),
  bossBar('b', 'Boss'),
  say('hi'),
  title('Title'),
  actionBar('Bar'),
  openMenu(1, 'Menu'),
]

function lost(snapshot) {
  const kept = {
    entities: snapshot.nametags.length,
    scoreboard: snapshot.sidebar && snapshot.tab.rows[0].text.plain === '*Ann',
    players: snapshot.tab.rows.length,
    header: snapshot.tab.header && snapshot.tab.footer,
    bossBars: snapshot.bossBars.length,
    chat: snapshot.chat.length,
    title: snapshot.title,
    actionBar: snapshot.actionBar,
    menu: snapshot.menu,
  }
  return Object.keys(kept)
    .filter((surface) => !kept[surface])
    .join(' ')
}

export default [
  rule('nothing is lost by itself', everything, lost, { '1.9..': '' }),
  rule('a respawn in the same world loses', [everything, respawn()], lost, { '1.9..': 'menu' }),
  rule('a respawn in another world loses', [everything, respawn('nether')], lost, {
    '1.9..': 'entities menu',
  }),
  rule('a second login loses', [everything, login()], lost, {
    '1.9..1.20.4': 'entities scoreboard menu',
    '1.20.5..': 'entities menu',
  }),
  rule('a return to configuration loses', [everything, reconfigure, login()], lost, {
    '1.20.2..1.20.4': 'entities scoreboard players header bossBars chat menu',
    '1.20.5..1.21.3': 'entities scoreboard players header bossBars menu',
    '1.21.4..': 'entities scoreboard players header bossBars title menu',
  }),
  rule(
    'title timings across configuration',
    [times(0, 1, 0), reconfigure, login(), title('Hi'), wait(50)],
    (snapshot) => snapshot.title?.plain,
    { '1.20.2..1.21.3': undefined, '1.21.4..': 'Hi' },
  ),
  rule(
    'waypoints end with configuration',
    [waypoint('track', 'a'), reconfigure],
    (snapshot) => snapshot.waypoints,
    { '1.21.6..': [] },
  ),
  rule(
    'a server can reset chat',
    [say('hi'), reconfigure, { kind: 'chat-reset' }],
    (snapshot) => snapshot.chat,
    { '1.20.5..': [] },
  ),
]
