import type { BlockCause, Dialect, Meaning, Rule } from './dialect.js'

/** Templates by key, without the leading `bookshelf.`. */
const rules = (means: Meaning, details: Partial<Rule>, texts: Readonly<Record<string, string>>): Rule[] =>
  Object.entries(texts).map(([key, text]) => ({ key: `bookshelf.${key}`, text, means, ...details }))
const blocked = (cause: BlockCause, key: string, text: string): Rule[] =>
  rules(
    'chat.blocked',
    { slots: { time: 'duration' }, fields: { blocked: cause } },
    { [`manager.${key}`]: text },
  )

/** Lodestone's Bookshelf, by the keys of its locale files. */
export const bookshelf: Dialect = {
  name: 'bookshelf',
  syntax: 'tags',
  phrases: {
    'bookshelf.infraction.duration.permanently': 'permanently',
    'bookshelf.infraction.duration.permanent': 'permanent',
    'bookshelf.infraction.duration.temporary': 'for <duration>',
    'bookshelf.infraction.never': 'Never',
  },
  terms: {
    permanent: [
      'bookshelf.infraction.duration.permanently',
      'bookshelf.infraction.duration.permanent',
      'bookshelf.infraction.never',
    ],
    temporary: 'bookshelf.infraction.duration.temporary',
  },
  commands: { whisper: '/msg {player} {message}' },
  rules: [
    ...rules(
      'chat.private',
      { slots: { name: 'sender', player: 'sender', msg: 'message' }, fields: { direction: 'incoming' } },
      {
        'whisper.whispers_to_you': '<name> whispers to you: <msg>',
        'whisper.whispers_to_you_2': '<player> whispers to you: <message>',
        'privacy.replies_to_you': '<player> replies to you: <msg>',
        'privacy.replies_to_you_2': '<player> replies to you: <message>',
      },
    ),
    ...rules(
      'chat.private',
      {
        slots: { name: 'recipient', target: 'recipient', msg: 'message' },
        fields: { direction: 'outgoing' },
      },
      {
        'whisper.you_whisper_to': 'You whisper to <name>: <msg>',
        'whisper.you_whisper_to_2': 'You whisper to <target>: <msg>',
        'privacy.you_reply_to': 'You reply to <target>: <msg>',
        'privacy.you_reply_to_2': 'You reply to <name>: <msg>',
      },
    ),
    ...rules(
      'chat.private',
      { slots: { player: 'sender', target: 'recipient', msg: 'message' }, fields: { direction: 'spied' } },
      {
        'socialspy.ss_whispers_to': '[SS: <sender> whispers to <target>: <msg>]',
        'socialspy.ss_replies_to': '[SS: <sender> replies to <target>: <msg>]',
        'whisper.ss_whispers_to': '[SS: <player> whispers to <target>: <msg>]',
        'privacy.ss_replies_to': '[SS: <player> replies to <target>: <msg>]',
      },
    ),
    ...rules(
      'chat.undelivered',
      {},
      { 'privacy.you_cannot_message_that_player': 'You cannot message that player' },
    ),
    ...rules('player.block', {}, { 'privacy.has_been_blocked': '<target> has been blocked' }),
    ...rules('player.unblock', {}, { 'privacy.has_been_unblocked': '<target> has been unblocked' }),

    ...blocked('GLOBAL_MUTE', 'uh_oh_chat_is_currently_muted', 'UH OH! Chat is currently muted!'),
    ...blocked(
      'BANNED_WORD',
      'uh_oh_your_message_contains_a_blacklisted_word',
      'UH OH! Your message contains a blacklisted word!',
    ),
    ...blocked(
      'CHARACTER_SPAM',
      'uh_oh_your_message_contains_an_absurd_amount_of',
      'UH OH! Your message contains an absurd amount of character spam!',
    ),
    ...blocked('COOLDOWN', 'uh_oh_you_can_send_messages_every', 'UH OH! You can send messages every <time>!'),
    ...blocked(
      'DUPLICATE_MESSAGE',
      'uh_oh_you_cannot_send_the_same_message_twice_in',
      'UH OH! You cannot send the same message twice in a row!',
    ),
    ...blocked(
      'MUTED',
      'you_cannot_use_this_command_while_muted',
      'You cannot use this command while muted!',
    ),

    // One notice serves twice: for the punishment, and as the answer to each message that it blocks.
    ...rules(
      'moderation.mute',
      { more: true, fields: { blocked: 'MUTED' } },
      { 'infraction.mute.player_title': 'YOU ARE MUTED', 'privacy.you_are_muted': 'YOU ARE MUTED' },
    ),
    ...rules(
      'moderation.warn',
      { more: true, fields: { blocked: 'WARNED' } },
      { 'infraction.warn.player_title': 'YOU WERE WARNED', 'manager.you_were_warned': 'YOU WERE WARNED' },
    ),
    ...rules(
      'detail',
      { more: true },
      {
        'infraction.mute.player_reason': 'Reason: <reason>',
        'infraction.warn.player_reason': 'Reason: <reason>',
        'mute.reason': 'Reason: <reason>',
        'chat.reason': 'Reason: <reason>',
        'mute.by': 'By: <issuer>',
        'warn.by': 'By: <issuer>',
        'infraction.mute.player_expires': 'Expires In: <duration>',
        'mute.expires_in': 'Expires In: <duration>',
        'infraction.warn.player_acknowledge': 'Type "I understand" to acknowledge the warn!',
        'manager.type_i_understand_to_acknowledge_the_warn': 'Type "I understand" to acknowledge the warn!',
      },
    ),
    ...rules(
      'moderation.mute',
      {},
      {
        'infraction.mute.muted': "<target> has been muted <duration> for '<reason>'",
        'infraction.mute.updated': "<target> mute has been updated to <duration> for '<reason>'",
      },
    ),
    ...rules(
      'moderation.unmute',
      {},
      {
        'infraction.unmute.sent': "<target> has been unmuted for '<reason>'",
        'infraction.unmute.player_uplifted': 'Your mute has been uplifted!',
        'mute.your_mute_has_been_uplifted': 'Your mute has been uplifted!',
      },
    ),
    ...rules('moderation.warn', {}, { 'infraction.warn.sent': "<target> has been warned for '<reason>'" }),
    ...rules(
      'moderation.unwarn',
      {},
      {
        'infraction.delwarn.removed': 'Removed active warning from <target>.',
        'infraction.delwarn.player_removed': 'Your warning has been removed!',
        'manager.you_ve_acknowledged_the_warn': "You've acknowledged the warn!",
      },
    ),

    ...rules(
      'moderation.ban',
      {},
      {
        'infraction.ban.banned': "<target> has been banned <duration> for '<reason>'",
        'infraction.ban.updated': "<target> ban has been updated to <duration> for '<reason>'",
      },
    ),
    ...rules(
      'moderation.ban',
      { screen: true },
      {
        'infraction.ban.screen_temporary': 'YOU ARE BANNED\n\n<reason>\n\nExpires In: <duration>',
        'ban.you_are_banned_expires_in': 'YOU ARE BANNED\n\n<reason>\n\nExpires In: <duration>',
        'ban.you_are_banned_reason_by_expires_in':
          'YOU ARE BANNED\n\nReason: <reason>\nBy: <issuer>\nExpires In: <duration>',
      },
    ),
    ...rules(
      'moderation.ban',
      { screen: true, fields: { permanent: true } },
      {
        'infraction.ban.screen_permanent': 'YOU ARE PERMANENTLY BANNED\n\n<reason>',
        'ban.you_are_permanently_banned': 'YOU ARE PERMANENTLY BANNED\n\n<reason>',
        'ban.you_are_permanently_banned_reason_by':
          'YOU ARE PERMANENTLY BANNED\n\nReason: <reason>\nBy: <issuer>',
      },
    ),
    ...rules(
      'moderation.unban',
      {},
      { 'infraction.unban.sent': "<target> has been unbanned for '<reason>'" },
    ),
    ...rules(
      'moderation.ban-ip',
      {},
      {
        'infraction.banip.banned': "<target> has been IP banned <duration> for '<reason>'",
        'infraction.banip.updated': "<target> IP ban has been updated to <duration> for '<reason>'",
      },
    ),
    ...rules(
      'moderation.unban-ip',
      {},
      { 'infraction.unbanip.sent': "<target> has been IP unbanned for '<reason>'" },
    ),
    ...rules('moderation.kick', {}, { 'infraction.kick.sent': "<target> has been kicked for '<reason>'" }),
    ...rules(
      'moderation.kick',
      { screen: true },
      {
        'infraction.kick.screen': 'YOU HAVE BEEN KICKED\n\n<reason>',
        'kick.you_have_been_kicked_reason_by': 'YOU HAVE BEEN KICKED\n\nReason: <reason>\nBy: <issuer>',
      },
    ),
    ...rules('plugin.reload', {}, { 'lodestone.reload.done': 'Bookshelf has been reloaded!' }),
  ],
}
