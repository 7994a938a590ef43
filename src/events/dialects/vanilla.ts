import type { BlockCause, Dialect, Refusal, Rule } from './dialect.js'

type Details = Omit<Rule, 'key' | 'means' | 'text'>

const rule = (key: string, means: Rule['means'], text: string | undefined, details: Details = {}): Rule => ({
  key,
  means,
  text,
  ...details,
})
const speech = (key: string, channel: 'chat' | 'team' | 'emote' | 'announcement'): Rule =>
  rule(`chat.type.${key}`, 'chat.message', undefined, {
    slots: channel === 'team' ? [null, 'sender', 'message'] : ['sender', 'message'],
    fields: { channel },
  })
const screen = (key: string, means: Rule['means'], text: string, slots: Rule['slots'] = []): Rule =>
  rule(`multiplayer.disconnect.${key}`, means, text, { screen: true, slots })
const feedback = (key: string, means: Rule['means'], slots: Rule['slots'], text?: string): Rule =>
  rule(`commands.${key}`, means, text, { slots, fields: { toIssuer: true } })
const refused = (key: string, refusal: Refusal, text?: string): Rule =>
  rule(key, 'command.refused', text, { fields: { refusal } })

const wrapper = (key: string, text: string, standing: boolean): Rule =>
  rule(key, 'notice', text, { wraps: true, slots: [null, 'reason'], fields: { standing } })
const blocked = (key: string, cause: BlockCause, text: string): Rule =>
  rule(`chat.${key}`, 'chat.blocked', text, { fields: { blocked: cause } })

const banned = 'You are banned from this server.\nReason: %s'
const ipBanned = 'Your IP address is banned from this server.\nReason: %s'
const expiry = '\nYour ban will be removed on %s'

/**
 * The game's own messages, read by translation key and so in any language. The English texts are for
 * servers that send them already translated, as Spigot does.
 */
export const vanilla: Dialect = {
  name: 'vanilla',
  syntax: 'printf',
  chatFormats: [
    '<{sender}> {message}',
    '{prefix}<{sender}> {message}',
    '{sender}: {message}',
    '{sender} » {message}',
    '{sender} > {message}',
  ],
  // The game has /tell too, but a server with commands of its own more often has this one.
  commands: { whisper: '/msg {player} {message}' },
  rules: [
    speech('text', 'chat'),
    speech('announcement', 'announcement'),
    speech('emote', 'emote'),
    speech('team.text', 'team'),
    speech('team.sent', 'team'),
    rule('commands.message.display.incoming', 'chat.private', '%s whispers to you: %s', {
      slots: ['sender', 'message'],
      fields: { direction: 'incoming' },
    }),
    rule('commands.message.display.outgoing', 'chat.private', 'You whisper to %s: %s', {
      slots: ['recipient', 'message'],
      fields: { direction: 'outgoing' },
    }),

    rule('multiplayer.player.joined', 'player.join', '%s joined the game', { slots: ['player'] }),
    rule('multiplayer.player.joined.renamed', 'player.join', '%s (formerly known as %s) joined the game', {
      slots: ['player'],
    }),
    rule('multiplayer.player.left', 'player.quit', '%s left the game', { slots: ['player'] }),
    // As some servers word them themselves.
    rule('joined the game.', 'player.join', '%s joined the game.', { slots: ['player'] }),
    rule('left the game.', 'player.quit', '%s left the game.', { slots: ['player'] }),

    screen('kicked', 'moderation.kick', 'Kicked by an operator'),
    screen('banned', 'moderation.ban', 'You are banned from this server'),
    screen('banned.reason', 'moderation.ban', banned, ['reason']),
    screen('banned.expiration', 'moderation.ban', banned + expiry, ['reason', 'until']),
    screen('ip_banned', 'moderation.ban-ip', 'You have been IP banned from this server'),
    screen('banned_ip.reason', 'moderation.ban-ip', ipBanned, ['reason']),
    screen('banned_ip.expiration', 'moderation.ban-ip', ipBanned + expiry, ['reason', 'until']),

    feedback('ban.success', 'moderation.ban', ['target', 'reason'], 'Banned %s: %s'),
    feedback('kick.success', 'moderation.kick', ['target', 'reason'], 'Kicked %s: %s'),
    feedback('pardon.success', 'moderation.unban', ['target'], 'Unbanned %s'),
    feedback('banip.success', 'moderation.ban-ip', ['ip', 'reason'], 'Banned IP %s: %s'),
    feedback('pardonip.success', 'moderation.unban-ip', ['ip'], 'Unbanned IP %s'),
    feedback('reload.success', 'plugin.reload', []),
    // The keys until 1.12.2.
    feedback('kick.success.reason', 'moderation.kick', ['target', 'reason']),
    feedback('unban.success', 'moderation.unban', ['target']),
    feedback('banip.success.players', 'moderation.ban-ip', ['ip']),
    feedback('unbanip.success', 'moderation.unban-ip', ['ip']),

    // The sentence goes on in more than one way, and some servers add the command on a second line.
    refused('command.unknown.command', 'unknown-command', 'Unknown or incomplete command%s'),
    refused('commands.help.failed', 'unknown-command', 'Unknown command or insufficient permissions'),
    refused('glowstone.unknown', 'unknown-command', 'Unknown command "%s", try "help"'),
    refused('spigot.unknown', 'unknown-command', 'Unknown command. Type "%shelp" for help.'),
    refused(
      'commands.generic.notFound',
      'unknown-command',
      'Unknown command. Try /help for a list of commands',
    ),
    refused('commands.generic.permission', 'no-permission', 'You do not have permission to use this command'),
    refused('commands.generic.usage', 'usage'),
    refused('command.unknown.argument', 'usage', 'Incorrect argument for command%s'),
    refused('command.expected.separator', 'usage'),
    refused('permissions.requires.player', 'players-only'),
    refused('argument.entity.notfound.player', 'player-not-found', 'No player was found'),
    refused('argument.player.unknown', 'player-not-found'),
    refused('commands.generic.player.notFound', 'player-not-found'),
    refused('bukkit.permission', 'no-permission', "I'm sorry, but you do not have permission to perform%s"),

    refused('velocity.command.command-does-not-exist', 'unknown-command', 'This command does not exist.'),
    refused(
      'velocity.command.player-not-found',
      'player-not-found',
      'The specified player %s does not exist.',
    ),
    refused(
      'bungeecord.no_permission',
      'no-permission',
      'You do not have permission to execute this command!',
    ),
    refused(
      'bungeecord.no_server_permission',
      'no-permission',
      "You don't have permission to access this server.",
    ),
    refused('bungeecord.user_not_online', 'player-not-found', 'That user is not online.'),
    wrapper('velocity.error.moved-to-new-server', 'You were kicked from %s: %s', false),
    wrapper('velocity.error.cant-connect', 'Unable to connect to %s: %s', true),
    wrapper('bungeecord.connect_kick', 'Kicked whilst connecting to %s: %s', true),
    wrapper('gate.moved', 'The server you were on kicked you: %2$s', false),
    wrapper('gate.cant-connect', "Can't connect to server %s: %s", true),
  ],
}

/**
 * The game's refusals of chat itself. They are always read, but are kept out of `vanilla`: with no plugin's
 * dialect, a check that no message was blocked must still say that it cannot tell.
 */
export const chatRefusals: Dialect = {
  name: vanilla.name,
  syntax: 'printf',
  rules: [
    blocked('disabled.missingProfileKey', 'UNSIGNED', 'Chat disabled due to missing profile public key.%s'),
    blocked('disabled.expiredProfileKey', 'UNSIGNED', 'Chat disabled due to expired profile public key.%s'),
    blocked('disabled.chain_broken', 'UNSIGNED', 'Chat disabled due to broken chain.%s'),
    blocked('disabled.invalid_signature', 'UNSIGNED', 'Chat had an invalid signature.%s'),
    blocked('disabled.out_of_order_chat', 'UNSIGNED', 'Chat received out-of-order.%s'),
    blocked('disabled.options', 'CHAT_HIDDEN', 'Chat disabled in client options%s'),
    blocked('cannotSend', 'CHAT_HIDDEN', 'Cannot send chat message'),
  ],
}
