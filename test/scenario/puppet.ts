import { TestRunner } from 'vitest'
import type { Fixtures, ScenarioOptions } from '../../src/index.js'
import { play } from '../../src/scenario/play.js'
import { type Peer, serve } from '../link/scripted-server.js'

const uuidOf = (name: string) =>
  `00000000-0000-3000-8000-${Buffer.from(name).toString('hex').padStart(12, '0').slice(-12)}`

/** Draws on one 1.12.2 client's screen, a packet at a time. */
export class Puppet {
  #entities = 100

  constructor(readonly peer: Peer) {}

  sync = () => this.peer.sync()
  say = (text: string) => this.peer.say(text)
  title = (text: string) => this.peer.write('title', { action: 0, text: this.peer.text(text) })

  list(...names: string[]) {
    const data = names.map((name) => ({ uuid: uuidOf(name), name, properties: [], gamemode: 0, ping: 0 }))
    this.peer.write('player_info', { action: 'add_player', data })
  }

  rename(name: string, shown: string) {
    const data = [{ uuid: uuidOf(name), displayName: this.peer.text(shown) }]
    this.peer.write('player_info', { action: 'update_display_name', data })
  }

  unlist(name: string) {
    this.peer.write('player_info', { action: 'remove_player', data: [{ uuid: uuidOf(name) }] })
  }

  spawn(name: string, flags = 0) {
    const place = { x: 0, y: 64, z: 0, yaw: 0, pitch: 0 }
    const metadata = [{ key: 0, type: 0, value: flags }]
    this.peer.write('named_entity_spawn', {
      entityId: this.#entities++,
      playerUUID: uuidOf(name),
      ...place,
      metadata,
    })
  }

  team(team: string, players: string[], settings = {}) {
    const plain = {
      name: team,
      prefix: '',
      suffix: '',
      friendlyFire: 0,
      nameTagVisibility: 'always',
      collisionRule: 'always',
      color: -1,
    }
    this.peer.write('teams', { team, mode: 0, ...plain, ...settings, players })
  }

  scores(position: number, displayText: string, scores: Record<string, number>) {
    const name = `slot${position}`
    this.peer.write('scoreboard_objective', { name, action: 0, displayText, type: 'integer' })
    this.peer.write('scoreboard_display_objective', { position, name })
    for (const [itemName, value] of Object.entries(scores)) {
      this.peer.write('scoreboard_score', { itemName, action: 0, scoreName: name, value })
    }
  }

  /** Everything that `write` sends arrives in one socket read. */
  together(write: () => void) {
    this.peer.socket.cork()
    write()
    setImmediate(() => this.peer.socket.uncork())
  }
}

type Body = (fixtures: Fixtures & { puppet: (name?: string) => Puppet }) => unknown

/** Plays a scenario inside the running test, so that the test can look at how it ends. */
export function played(
  body: (fixtures: Fixtures) => unknown,
  { options = {}, settings = {}, plan = {}, recording = undefined } = {},
) {
  const { context } = TestRunner.getCurrentTest()
  const all = { folder: '.', gameVersions: ['1.12.2'], ...settings }
  return play({
    name: 'played',
    options,
    body,
    plan: { overrides: {}, ...plan },
    settings: all,
    context,
    recording,
  })
}

/** The same, on a server that draws only what the scenario tells it to. */
export async function onPuppets(body: Body, options: ScenarioOptions = {}, plan = {}) {
  const { address, peers } = await serve('1.12.2')
  const puppet = (name = 'Bob') => new Puppet(peers.findLast((peer) => peer.name === name))
  return played((fixtures) => body({ ...fixtures, puppet }), { options, plan, settings: { server: address } })
}
