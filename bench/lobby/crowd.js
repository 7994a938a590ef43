// The strangers of a lobby, as packets. Each has an entry, an entity in sight, a team and a score below the name.
import { ownOutfit } from '../../dist/practice/outfit.js'
import * as players from '../../dist/practice/wire/players.js'
import { resetScore, sendTeam, setScore } from '../../dist/practice/wire/scoreboard.js'
import { text } from '../../dist/text/component.js'

/** After this many steps of one kind, they come round again. */
export const stepsInCycle = 6000

const firstEntityId = 1000
const firstVisitor = 100_000
/** Half the crowd has a team each, as under TAB, and the other half shares one, as a rank does. */
const [rankTeam, awayTeam] = ['6rank', '7away']

export const nameOf = (index) => `P${String(index).padStart(4, '0')}`
export const uuidOf = (index) => ownOutfit(nameOf(index)).uuid
export const entityIdOf = (index) => firstEntityId + index
const hasOwnTeam = (index) => index % 2 === 0
const teamOf = (index) => (hasOwnTeam(index) ? `5${nameOf(index)}` : rankTeam)
const look = (prefix = '') => ({ color: 'white', prefix, suffix: '' })

export const setPrefix = (wire, index, prefix) =>
  sendTeam(wire, 'change', teamOf(index), { look: look(prefix) })

function arrive(wire, index) {
  const [name, entityId] = [nameOf(index), entityIdOf(index)]
  const outfit = ownOutfit(name)
  sendTeam(wire, hasOwnTeam(index) ? 'add' : 'join', teamOf(index), { look: look(), members: [name] })
  players.addEntry(wire, outfit)
  players.spawnPlayer(wire, entityId, outfit.uuid, { x: (index % 50) / 10, y: 400, z: (index % 47) / 10 })
  players.showSkinLayers(wire, entityId)
  setScore(wire, 'health', name, 20)
}

function leave(wire, index) {
  players.removeEntity(wire, entityIdOf(index))
  players.removeEntry(wire, uuidOf(index))
  resetScore(wire, 'health', nameOf(index))
  sendTeam(wire, hasOwnTeam(index) ? 'remove' : 'leave', teamOf(index), { members: [nameOf(index)] })
}

/** All that a newcomer is sent. The last of the crowd is a visitor, whom the next one replaces. */
export function sendCrowd(wire, size) {
  for (const team of [rankTeam, awayTeam]) sendTeam(wire, 'add', team, { look: look(), members: [] })
  for (let index = 0; index < size - 1; index++) arrive(wire, index)
  arrive(wire, firstVisitor + stepsInCycle - 1)
}

/** Spreads the steps over the crowd. The first two are left alone, for the update that decides a wait. */
const pick = (step, size) => 2 + ((step * 7919) % (size - 3))

/** Each sends one step of a kind of update. No step repeats the value before it. */
export const kinds = {
  'list name'(wire, step, size) {
    const index = pick(step, size)
    const name = text('', {}, [text(`[${step}] `, { color: 'gold' }), text(nameOf(index))])
    players.setListName(wire, uuidOf(index), name)
  },
  latency: (wire, step, size) =>
    wire.write('player_info', {
      action: { update_latency: true },
      data: [{ uuid: uuidOf(pick(step, size)), latency: 1 + (step % 401) }],
    }),
  'team prefix': (wire, step, size) => setPrefix(wire, pick(step, size) & ~1, `[${step}] `),
  'team membership'(wire, step, size) {
    const index = pick(step, size)
    for (const team of [awayTeam, teamOf(index)]) sendTeam(wire, 'join', team, { members: [nameOf(index)] })
  },
  score: (wire, step, size) => setScore(wire, 'health', nameOf(pick(step, size)), 21 + step),
  'join and quit'(wire, step) {
    arrive(wire, firstVisitor + step)
    leave(wire, firstVisitor + ((step + stepsInCycle - 1) % stepsInCycle))
  },
  metadata(wire, step, size) {
    for (const isSneaking of [true, false])
      players.setSneaking(wire, entityIdOf(pick(step, size)), isSneaking)
  },
}
