import type { Dialect } from './dialect.js'
import { refusedFor, rules } from './rows.js'

/** HexNicks 3.2, by the keys of its `config.yml`. */
export const hexnicks: Dialect = {
  name: 'hexnicks',
  syntax: 'braces',
  jarEntry: 'config.yml',
  // The list name changes only under `tab-nicks`, which is off by default.
  nicks: { shows: ['list-name', 'chat'], mark: '', persists: true },
  commands: {
    nick: '/nick {nick}',
    unnick: '/nonick',
    nickOther: '/nickother {player} {nick}',
    realName: '/realname {name}',
  },
  rules: [
    ...rules('nick.applied', {}, ['messages.nicknameSet', 'Your nickname has been set to: %nick%.']),
    ...rules('nick.removed', {}, ['messages.nicknameRemoved', 'Nickname removed.']),
    ...rules('nick.other-applied', { slots: { player: 'target' } }, [
      'messages.nicknameSetOther',
      "%player%'s nickname has been set to: %nick%.",
    ]),
    ...rules(
      'nick.real-name',
      { slots: { nickname: 'nick', name: 'realName', player: 'realName' } },
      ['messages.realname', '%nickname% is %name%.'],
      ['messages.joinAnnouncement', '%player% has the nickname %nick%'],
    ),
    ...rules('plugin.reload', {}, ['messages.pluginReloaded', 'Plugin reloaded.']),

    ...refusedFor('name-too-short', [
      'messages.tooShort',
      'That nickname is too short. Minimum length is %length% characters.',
    ]),
    ...refusedFor('name-too-long', [
      'messages.tooLong',
      'That nickname is too long. Maximum length is %length% characters.',
    ]),
    ...refusedFor('invalid-name', ['messages.nonAlphanumeric', 'Your nickname must be alphanumeric.']),
    ...refusedFor('name-in-use', [
      'messages.nicknameTaken',
      'That nickname is taken by another player! Please choose a different one.',
    ]),
    ...refusedFor('name-not-allowed', ['messages.notAllowed', 'That nickname is not allowed!']),
    ...refusedFor('player-not-found', ['messages.unknownPlayer', 'Unknown player %player%.']),
    ...refusedFor('no-permission', [
      'messages.noPermission',
      'You do not have permission to execute this command.',
    ]),
    ...refusedFor('players-only', ['messages.invalidSender', 'You must be in-game to use this command.']),
    ...refusedFor(
      'usage',
      ['messages.nickUsage', 'Usage: /nick <nickname>'],
      ['messages.nickOtherUsage', 'Usage: /nickother <player> <nickname>'],
      ['messages.realNameUsage', 'Usage: /realname <nickname>'],
    ),
  ],
}
