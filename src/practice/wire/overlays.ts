import type { Component } from '../../text/component.js'
import type { ClientConnection } from './connection.js'

const setTitle = 0
const bossBarActions = { add: 0, remove: 1 }
const purple = 5

export function sendHeaderAndFooter(
  connection: ClientConnection,
  header: Component,
  footer: Component,
): void {
  connection.write('playerlist_header', { header: connection.text(header), footer: connection.text(footer) })
}

export function sendTitle(connection: ClientConnection, title: Component): void {
  const packet = connection.rules.splitPackets ? 'set_title_text' : 'title'
  connection.write(packet, { action: setTitle, text: connection.text(title) })
}

/** Shows the server's one boss bar, or with no title takes it away. */
export function sendBossBar(connection: ClientConnection, title: Component | undefined): void {
  if (!connection.rules.bossBars) return
  connection.write('boss_bar', {
    entityUUID: '00000000-0000-4000-8000-0000000000b0',
    action: title ? bossBarActions.add : bossBarActions.remove,
    title: title && connection.text(title),
    health: 1,
    color: purple,
    dividers: 0,
    flags: 0,
  })
}
