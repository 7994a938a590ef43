import type { Dialect } from './dialect.js'
import { refusedFor, rules } from './rows.js'

const nicks = { nickname: 'nick' } as const
const parties = { sender_display_name: 'sender', recipient_display_name: 'recipient' } as const
const shown = { target: 'shownTarget' } as const

/** Carbon 3, by the keys of its `locale/messages-en_US.properties`. */
export const carbon: Dialect = {
  name: 'carbon',
  syntax: 'tags',
  jarEntry: 'locale/messages-en_US.properties',
  relaysChat: true,
  // The list name changes only on Paper, and not when Carbon runs on the proxy.
  nicks: { shows: ['list-name', 'chat'], mark: '~', persists: true },
  commands: {
    nick: '/nick {nick}',
    unnick: '/nick reset',
    nickOther: '/nick player {player} {nick}',
    whisper: '/whisper {player} {message}',
  },
  rules: [
    ...rules('chat.private', { slots: parties, fields: { direction: 'incoming' } }, [
      'whisper.from',
      '[<sender_display_name>] -> [You] <message>',
    ]),
    ...rules('chat.private', { slots: parties, fields: { direction: 'outgoing' } }, [
      'whisper.to',
      '[You] -> [<recipient_display_name>] <message>',
    ]),
    ...rules('chat.private', { slots: parties, fields: { direction: 'spied' } }, [
      'whisper.from.spy',
      'SPY [<sender_display_name>] -> [<recipient_display_name>] <message>',
    ]),
    ...rules(
      'chat.undelivered',
      { slots: { target: 'recipient' } },
      ['whisper.ignored_by_target', '<target> is ignoring you'],
      ['whisper.ignoring_target', 'You are ignoring <target>'],
      ['whisper.no_permission.receive', "That player doesn't have permission to receive messages!"],
    ),
    ...rules('chat.blocked', { fields: { blocked: 'MUTED' } }, [
      'mute.cannot_speak',
      'You cannot speak when muted',
    ]),
    ...rules('chat.blocked', { fields: { blocked: 'COOLDOWN' } }, [
      'channel.cooldown',
      'You may use chat again in <remaining> seconds!',
    ]),
    ...rules('player.block', { slots: shown }, ['ignore.now_ignoring', 'You are now ignoring <target>']),
    ...rules('player.unblock', { slots: shown }, [
      'ignore.no_longer_ignoring',
      'You are no longer ignoring <target>',
    ]),
    ...rules(
      'moderation.mute',
      { slots: shown },
      ['mute.alert.target', 'You have been muted'],
      ['mute.alert.players', '<target> has been muted'],
    ),
    ...rules(
      'moderation.unmute',
      { slots: shown },
      ['mute.unmute.alert.target', 'You have been unmuted'],
      ['mute.unmute.alert.players', '<target> has been unmuted'],
    ),
    ...rules('plugin.reload', {}, ['config.reload.success', 'Config reloaded successfully']),

    ...rules('nick.applied', { slots: nicks }, ['nickname.set', 'Your nickname has been set to <nickname>']),
    ...rules('nick.removed', {}, ['nickname.reset', 'Your nickname was reset']),
    ...rules('nick.other-applied', { slots: nicks }, [
      'nickname.set.others',
      "You set <target>'s nickname to <nickname>",
    ]),
    ...rules('nick.real-name', { slots: { ...nicks, target: 'realName' } }, [
      'nickname.show.others',
      "<target>'s nickname is <nickname>",
    ]),
    ...rules('nick.not-nicked', { slots: { target: 'player' } }, [
      'nickname.show.others.unset',
      '<target> does not have a nickname set',
    ]),
    // A nick that is too short gets the same words.
    ...refusedFor('name-too-long', [
      'nickname.error.character_limit',
      'Nickname "<nickname>" has exceeded the character limit. Must be set to <min_length>~<max_length> characters.',
    ]),
    ...refusedFor('name-not-allowed', [
      'nickname.error.blacklist',
      'Nickname "<nickname>" is not allowed. Please choose another name.',
    ]),
    ...refusedFor('invalid-name', ['nickname.error.filter', 'Nicknames must be alphanumeric!']),
    ...refusedFor('player-not-found', [
      'error.command.invalid_player',
      "No player found for input '<input>'",
    ]),
    ...refusedFor('usage', [
      'error.command.invalid_syntax',
      'Invalid command syntax. Correct command syntax is: /<syntax>',
    ]),
    ...refusedFor(
      'no-permission',
      [
        'error.command.no_permission',
        "I'm sorry, but you do not have permission to perform this command.\nPlease contact the server administrators if you believe that this is in error.",
      ],
      ['whisper.no_permission.send', "You don't have permission to send whispers!"],
      ['channel.no_permission', 'You do not have permission to use this channel'],
    ),
  ],
}
