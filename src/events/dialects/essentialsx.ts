import type { Dialect, Refusal, Rule } from './dialect.js'
import { type Row, rules } from './rows.js'

const refused = (refusal: Refusal, ...rows: Row[]): Rule[] =>
  rules('command.refused', { within: 'errorWithMessage', fields: { refusal } }, ...rows)

const whisper = '[{0} -> {1}] {2}'
const spied: Row = ['socialSpyMsgFormat', whisper, 'sender', 'recipient', 'message']
const unitsMs = { second: 1000, minute: 60_000, hour: 3_600_000, day: 86_400_000 }
const units = Object.entries(unitsMs).flatMap(([unit, ms]) => [
  [unit, ms] as const,
  [`${unit}s`, ms] as const,
])

/** EssentialsX 2.21, by the keys of its `messages.properties`. */
export const essentialsx: Dialect = {
  name: 'essentialsx',
  syntax: 'message-format',
  jarEntry: 'messages.properties',
  styleTags: ['primary', 'secondary'],
  phrases: {
    errorWithMessage: 'Error: {0}',
    meSender: 'me',
    meRecipient: 'me',
    socialSpyPrefix: '[SS] ',
    socialSpyMutedPrefix: '[SS] (muted) ',
    ...Object.fromEntries(units.map(([unit]) => [unit, unit])),
  },
  terms: { unitsMs: Object.fromEntries(units) },
  // The list name changes only under `change-playerlist`, which is off by default.
  nicks: { shows: ['list-name', 'chat'], mark: '~', persists: true },
  commands: {
    nick: '/nick {nick}',
    unnick: '/nick off',
    nickOther: '/nick {player} {nick}',
    realName: '/realname {name}',
    whisper: '/msg {player} {message}',
  },
  rules: [
    ...rules('chat.private', { fill: { 0: 'meSender' }, fields: { direction: 'outgoing' } }, [
      'msgFormat',
      whisper,
      'sender',
      'recipient',
      'message',
    ]),
    ...rules('chat.private', { fill: { 1: 'meRecipient' }, fields: { direction: 'incoming' } }, [
      'msgFormat',
      whisper,
      'sender',
      'recipient',
      'message',
    ]),
    ...rules('chat.private', { after: 'socialSpyPrefix', fields: { direction: 'spied' } }, spied),
    ...rules('chat.private', { after: 'socialSpyMutedPrefix', fields: { direction: 'spied' } }, spied),
    ...rules('chat.message', { fields: { channel: 'emote' } }, ['action', '* {0} {1}', 'sender', 'message']),
    ...rules(
      'notice',
      {},
      ['userIsAway', '* {0} is now AFK.', 'player'],
      ['userIsAwayWithMessage', '* {0} is now AFK.', 'player'],
      ['userIsNotAway', '* {0} is no longer AFK.', 'player'],
      ['userAFKWithMessage', '{0} is currently AFK and may not respond: {1}', 'player'],
      ['broadcast', '[Broadcast] {0}'],
      ['helpOp', '[HelpOp] {0}: {1}', 'player'],
      ['socialSpy', 'SocialSpy for {0}: {1}', 'player'],
    ),
    ...rules('chat.undelivered', {}, ['msgIgnore', '{0} has messages disabled.', 'recipient']),
    ...rules(
      'chat.blocked',
      { within: 'errorWithMessage', fields: { blocked: 'MUTED' } },
      ['voiceSilenced', 'Your voice has been silenced!'],
      ['voiceSilencedTime', 'Your voice has been silenced for {0}!', 'duration'],
      ['voiceSilencedReason', 'Your voice has been silenced! Reason: {0}', 'reason'],
      ['voiceSilencedReasonTime', 'Your voice has been silenced for {0}! Reason: {1}', 'duration', 'reason'],
    ),
    ...rules('player.block', {}, ['ignorePlayer', 'You ignore player {0} from now on.', 'target']),
    ...rules('player.unblock', {}, ['unignorePlayer', 'You are not ignoring player {0} anymore.', 'target']),

    // The staff line follows these, with the issuer and the target's real name.
    ...rules(
      'moderation.mute',
      { more: true },
      ['playerMuted', 'You have been muted!'],
      ['playerMutedReason', 'You have been muted! Reason: {0}', 'reason'],
      ['playerMutedFor', 'You have been muted for {0}.', 'duration'],
      ['playerMutedForReason', 'You have been muted for {0}. Reason: {1}', 'duration', 'reason'],
    ),
    ...rules(
      'moderation.mute',
      { more: true, fields: { toIssuer: true } },
      ['mutedPlayer', 'Player {0} muted.', 'shownTarget'],
      ['mutedPlayerReason', 'Player {0} muted. Reason: {1}', 'shownTarget', 'reason'],
      ['mutedPlayerFor', 'Player {0} muted for {1}.', 'shownTarget', 'duration'],
      ['mutedPlayerForReason', 'Player {0} muted for {1}. Reason: {2}', 'shownTarget', 'duration', 'reason'],
    ),
    ...rules(
      'moderation.mute',
      {},
      ['muteNotify', '{0} has muted player {1}.', 'issuer', 'target'],
      ['muteNotifyReason', '{0} has muted player {1}. Reason: {2}', 'issuer', 'target', 'reason'],
      ['muteNotifyFor', '{0} has muted player {1} for {2}.', 'issuer', 'target', 'duration'],
      [
        'muteNotifyForReason',
        '{0} has muted player {1} for {2}. Reason: {3}',
        'issuer',
        'target',
        'duration',
        'reason',
      ],
    ),
    ...rules(
      'moderation.unmute',
      {},
      ['playerUnmuted', 'You have been unmuted.'],
      ['canTalkAgain', 'You can now talk again.'],
    ),
    ...rules('moderation.unmute', { fields: { toIssuer: true } }, [
      'unmutedPlayer',
      'Player {0} unmuted.',
      'shownTarget',
    ]),

    ...rules(
      'moderation.ban',
      { screen: true },
      ['banFormat', 'You have been banned:\n{0}', 'reason', 'issuer'],
      ['tempBanned', 'You have been temporarily banned for {0}:\n{2}', 'duration', 'issuer', 'reason'],
      ['banJoin', 'You are banned from this server. Reason: {0}', 'reason'],
      ['tempbanJoin', 'You are banned from this server for {0}. Reason: {1}', 'duration', 'reason'],
    ),
    ...rules('moderation.ban', { fields: { permanent: true } }, [
      'playerBanned',
      'Player {0} banned {1} for: {2}.',
      'issuer',
      'target',
      'reason',
    ]),
    ...rules('moderation.ban', {}, [
      'playerTempBanned',
      'Player {0} temporarily banned {1} for {2}: {3}.',
      'issuer',
      'target',
      'duration',
      'reason',
    ]),
    ...rules('moderation.unban', {}, ['playerUnbanned', 'Player {0} unbanned {1}', 'issuer', 'target']),
    ...rules('moderation.ban-ip', { screen: true }, [
      'banIpJoin',
      'Your IP address is banned from this server. Reason: {0}',
      'reason',
    ]),
    ...rules(
      'moderation.ban-ip',
      {},
      ['playerBanIpAddress', 'Player {0} banned IP address {1} for: {2}.', 'issuer', 'ip', 'reason'],
      // The plugin passes the reason as {2} and the time as {3}, the other way round from its own wording.
      [
        'playerTempBanIpAddress',
        'Player {0} temporarily banned IP address {1} for {2}: {3}.',
        'issuer',
        'ip',
        'reason',
        'duration',
      ],
    ),
    ...rules('moderation.unban-ip', {}, [
      'playerUnbanIpAddress',
      'Player {0} unbanned IP: {1}',
      'issuer',
      'ip',
    ]),
    ...rules('moderation.kick', { screen: true }, ['kickDefault', 'Kicked from server.']),
    ...rules('moderation.kick', {}, [
      'playerKicked',
      'Player {0} kicked {1} for {2}.',
      'issuer',
      'target',
      'reason',
    ]),
    ...rules('plugin.reload', {}, ['essentialsReload', 'Essentials reloaded {0}.']),

    ...rules('nick.applied', {}, ['nickSet', 'Your nickname is now {0}.', 'nick']),
    ...rules('nick.removed', {}, ['nickNoMore', 'You no longer have a nickname.']),
    ...rules('nick.other-applied', {}, ['nickChanged', 'Nickname changed.']),
    ...rules('nick.real-name', {}, ['realName', '{0} is {1}', 'nick', 'realName']),
    ...refused('name-in-use', ['nickInUse', 'That name is already in use.']),
    ...refused('name-too-long', ['nickTooLong', 'That nickname is too long.']),
    ...refused('invalid-name', ['nickNamesAlpha', 'Nicknames must be alphanumeric.']),
    ...refused(
      'name-not-allowed',
      ['nickNameBlacklist', 'That nickname is not allowed.'],
      ['nickNamesOnlyColorChanges', 'Nicknames can only have their colors changed.'],
    ),
    ...refused('disabled', [
      'nickDisplayName',
      'You have to enable change-displayname in Essentials config.',
    ]),
    ...refused(
      'player-not-found',
      ['playerNotFound', 'Player not found.'],
      ['playerNeverOnServer', 'Player {0} was never on this server.'],
    ),
    ...refused(
      'no-permission',
      ['noAccessCommand', 'You do not have access to that command.'],
      ['noAccessSubCommand', 'You do not have access to {0}.'],
      ['noPerm', 'You do not have the {0} permission.'],
      ['muteExempt', 'You may not mute that player.'],
    ),
    ...refused('players-only', ['onlyPlayers', 'Only in-game players can use {0}.']),
    ...refused('disabled', ['commandDisabled', 'The command {0} is disabled.']),
    ...refused('cooldown', ['commandCooldown', 'You cannot type that command for {0}.']),
  ],
}
