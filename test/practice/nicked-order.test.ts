import { once } from 'node:events'
import protocol from 'minecraft-protocol'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, stage } from './stage.js'

/** minecraft-protocol's own client, which notes the name of each packet. */
async function listener(port: number, username: string) {
  const client = protocol.createClient({ host: '127.0.0.1', port, username, version: '1.21.11' })
  onTestFinished(() => client.end())
  const packets: string[] = []
  client.on('packet', (params, { name }) => {
    if (name === 'player_info')
      packets.push(params.action.add_player ? `add ${params.data[0].player.name}` : 'list name')
    else if (name !== 'keep_alive' && name !== 'tracked_waypoint') packets.push(name)
  })
  await once(client, 'declare_commands')
  return { client, packets }
}

const respawn = ['respawn', 'position', 'abilities', 'entity_velocity', 'game_state_change']
const nextTick = ['position', 'abilities', 'experience', 'held_item_slot', 'entity_velocity']

test("a nick and an unnick arrive in Nicked's order", async () => {
  const { server } = await stage()
  const alice = await listener(server.port, 'Alice')
  const bob = await listener(server.port, 'Bob')
  await eventually(() => expect(alice.packets.filter((name) => name === 'spawn_entity')).toHaveLength(1))
  const after = async (command: string, own: string[], others: string[]) => {
    alice.packets.length = bob.packets.length = 0
    alice.client.write('chat_command', { command })
    await eventually(() => expect([alice.packets, bob.packets]).toEqual([own, others]))
  }
  // The answer to a command comes after all that the joins sent.
  alice.client.write('tab_complete', { transactionId: 1, text: '/msg ' })
  await once(alice.client, 'tab_complete')

  await after(
    'nick Shadow',
    ['list name', 'system_chat', 'player_remove', 'add Shadow', ...respawn, ...nextTick],
    ['list name', 'entity_destroy', 'player_remove', 'add Shadow', 'spawn_entity', 'entity_metadata'],
  )
  await after(
    'unnick',
    ['list name', 'player_remove', 'add Alice', ...respawn, 'system_chat', ...nextTick],
    ['list name', 'entity_destroy', 'player_remove', 'add Alice', 'spawn_entity', 'entity_metadata'],
  )
})
