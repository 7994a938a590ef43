// The practice server with a crowd of strangers, in a process of its own. start.js starts and commands it.
import { once } from 'node:events'
import { createServer, Socket } from 'node:net'
import { doorTo } from '../../dist/practice/door.js'
import { offlineUuid } from '../../dist/practice/outfit.js'
import { ClientConnection } from '../../dist/practice/wire/connection.js'
import { greet } from '../../dist/practice/wire/login.js'
import { sendHeaderAndFooter } from '../../dist/practice/wire/overlays.js'
import { setListName, showHelmet } from '../../dist/practice/wire/players.js'
import { resetScore, setScore } from '../../dist/practice/wire/scoreboard.js'
import { World } from '../../dist/practice/world.js'
import { text } from '../../dist/text/component.js'
import { entityIdOf, kinds, nameOf, sendCrowd, setPrefix, stepsInCycle, uuidOf } from './crowd.js'

const gameVersion = '1.21.11'
const tickMs = 50
const { size, perSecond = 0, burst = 0, wrongRow = false, faults } = JSON.parse(process.argv[2])
const world = new World({ style: 'leak-free', faults, ranks: { Alice: 'member' } })

const recorder = new ClientConnection(new Socket(), gameVersion)
recorder.enter('play')
function recorded(send) {
  const packets = []
  recorder.writeSerialized = (packet) => packets.push(packet)
  send(recorder)
  return packets
}

const crowd = Buffer.concat(recorded((wire) => sendCrowd(wire, size)))
const steps = new Map(Object.keys(kinds).map((kind) => [kind, []]))
/** For each player, the next step of each kind. */
const places = new WeakMap()

/** Sends at least so many packets of one kind, and says how many. */
function play(player, kind, count) {
  const place = places.get(player)
  const packets = []
  while (packets.length < count) {
    const step = place[kind] ?? 0
    packets.push(...(steps.get(kind)[step] ??= recorded((wire) => kinds[kind](wire, step, size))))
    place[kind] = (step + 1) % stepsInCycle
  }
  player.connection.writeSerialized(Buffer.concat(packets))
  return packets.length
}

/** Takes the kinds in turn, with as many packets of each. */
function playAll(player, count) {
  let sent = 0
  while (sent < count) for (const kind of steps.keys()) sent += play(player, kind, 9)
  return sent
}

function sendHeader({ connection }, word) {
  sendHeaderAndFooter(connection, text(`${word} ${size + world.players.length}`), text(''))
}

const [invisible, glowing] = [0x20, 0x40]
const setFlags = (connection, index, value) =>
  connection.write('entity_metadata', {
    entityId: entityIdOf(index),
    metadata: [{ key: 0, type: 'byte', value }],
  })

/** What every wait of the benchmark waits for or forbids, or with `false` its undoing. */
function finish(player, isOn) {
  const { connection } = player
  setListName(connection, uuidOf(0), isOn ? text(`Finished ${nameOf(0)}`) : undefined)
  if (world.find('Alice')) setListName(connection, offlineUuid('Alice'), isOn ? undefined : text('Away'))
  setPrefix(connection, 0, isOn ? 'Finished ' : '')
  setScore(connection, 'health', nameOf(0), isOn ? 0 : 20)
  showHelmet(connection, entityIdOf(0), isOn ? 'iron_helmet' : 'stone')
  setFlags(connection, 1, isOn ? glowing | invisible : 0)
  if (isOn) setScore(connection, 'sidebar', 'Finished', 0)
  else resetScore(connection, 'sidebar', 'Finished')
  sendHeader(player, isOn ? 'Finished' : 'Waiting')
}

const door = doorTo(world, gameVersion)
function admit(connection, name) {
  door.admit(connection, name)
  const player = world.find(name)
  places.set(player, { sent: 0, since: performance.now() })
  connection.writeSerialized(crowd)
  if (wrongRow) setListName(connection, uuidOf(0), text('Somebody else'))
  for (const other of world.players) sendHeader(other, 'Waiting')
  if (burst === 0) return
  playAll(player, burst)
  finish(player, true)
}

setInterval(() => {
  for (const player of world.players) {
    const place = places.get(player)
    place.sent += playAll(player, ((performance.now() - place.since) * perSecond) / 1000 - place.sent)
  }
}, tickMs)
setInterval(() => {
  for (const { connection } of world.players) connection.write('keep_alive', { keepAliveId: 1n })
}, 10_000)

/** Resolves once the player has read all that was sent. */
function read({ connection }) {
  return new Promise((resolve) => {
    connection.on('keep_alive', ({ keepAliveId }) => Number(keepAliveId) === 2 && resolve())
    connection.write('keep_alive', { keepAliveId: 2n })
  })
}

const commands = {
  play,
  finish,
  /** Shows a text on a nametag for one packet. */
  flash({ connection }, words) {
    for (const prefix of [`${words} `, '']) setPrefix(connection, 0, prefix)
  },
  /** Takes a nametag away for one packet. */
  blink: ({ connection }) => [invisible, 0].forEach((flags) => setFlags(connection, 1, flags)),
  misbehave: ({ connection }) => setScore(connection, 'unknown', 'nobody', 0),
}
process.on('message', async ({ command, name, args }) => {
  const player = world.find(name)
  const result = player && commands[command](player, ...args)
  if (player) await read(player)
  process.send({ result, isOnline: player !== undefined })
})
process.on('disconnect', () => process.exit())

const server = createServer((socket) => greet(new ClientConnection(socket, gameVersion), { ...door, admit }))
await once(server.listen(0, '127.0.0.1'), 'listening')
process.send({ address: `127.0.0.1:${server.address().port}` })
