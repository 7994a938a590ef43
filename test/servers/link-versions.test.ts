import { expect, test } from 'vitest'
import { supportedVersions } from '../../src/protocol/versions.js'
import { join, patiently } from '../link/join.js'
import { serve } from '../link/scripted-server.js'
import { sendChunk } from '../link/terrain.js'

test.each(supportedVersions)('on %s a bot joins, lands, acts and respawns', async (version) => {
  const server = await serve(version)
  const { link, send, view } = await join(server)
  const [peer] = server.peers

  sendChunk(peer, 0, 63)
  await expect.poll(() => view().self.position.y, patiently).toBe(63)

  await send('hello')
  await send('/list')
  expect([await peer.nextChat(), await peer.nextChat()]).toEqual(['hello', '/list'])

  await link.perform({ kind: 'round-trip' })
  expect(Object.values(await peer.next('client_command'))).toEqual(['request_stats'])

  await link.perform({ kind: 'complete', text: '/ni', requestId: 1 })
  expect(await peer.next('tab_complete')).toMatchObject({ text: '/ni' })

  const inventoryType = peer.since('1.14') ? 0 : 'minecraft:chest'
  peer.write('open_window', { windowId: 4, inventoryType, windowTitle: peer.text('Menu'), slotCount: 9 })
  await peer.sync()
  const clicked = link.perform({ kind: 'click-slot', slot: 2, button: 'left' })
  const { slot, action } = await peer.next('window_click')
  if (!peer.since('1.17')) peer.write('transaction', { windowId: 4, action, accepted: true })
  await clicked
  expect(slot).toBe(2)

  peer.write('update_health', { health: 0, food: 20, foodSaturation: 0 })
  expect(Object.values(await peer.next('client_command'))).toEqual(['perform_respawn'])
})
