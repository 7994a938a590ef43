import type { Dialect, Refusal, Rule } from './dialect.js'

const refused = (key: string, refusal: Refusal, text: string): Rule => ({
  key,
  text,
  means: 'command.refused',
  slots: { name: 'input' },
  fields: { refusal },
})

/** Nicked 1.0.0, by the keys of its `messages.yml`. */
export const nicked: Dialect = {
  name: 'nicked',
  syntax: 'braces',
  jarEntry: 'messages.yml',
  prefix: 'prefix',
  phrases: { prefix: '[Nicked] ' },
  // The profile comes after up to two skin requests of five seconds each.
  nicks: { shows: ['profile', 'list-name', 'chat'], profileWithin: '11s' },
  commands: {
    nick: '/nick {nick}',
    random: '/nick',
    unnick: '/unnick',
    nickOther: '/nickother {player} {nick}',
    nickAll: '/nickall',
    realName: '/realname {name}',
  },
  rules: [
    { key: 'nick_applied', text: 'You are now nicked as {nick}.', means: 'nick.applied' },
    {
      key: 'nick_removed',
      text: 'Your nick has been removed. You are now {name} again.',
      means: 'nick.removed',
      slots: { name: 'realName' },
    },
    { key: 'nick_other_applied', text: 'Nicked {target} as {nick}.', means: 'nick.other-applied' },
    {
      key: 'nick_all_applied',
      text: 'All online players have been randomly nicked.',
      means: 'nick.all-applied',
    },
    {
      key: 'skin_fetch_failed',
      text: "Could not fetch skin for '{nick}'. Nick applied without skin change.",
      means: 'nick.skin-failed',
    },
    {
      key: 'realname_result',
      text: '{nick} is really {real_name}.',
      means: 'nick.real-name',
      slots: { real_name: 'realName' },
    },
    { key: 'realname_not_nicked', text: '{player} is not nicked.', means: 'nick.not-nicked' },

    refused('unnick_not_nicked', 'not-nicked', 'You are not currently nicked.'),
    refused('unnick_other_not_nicked', 'not-nicked', '{target} is not currently nicked.'),
    refused('no_permission', 'no-permission', 'You do not have permission to do that.'),
    refused('player_only', 'players-only', 'This command can only be used by players.'),
    refused(
      'invalid_name',
      'invalid-name',
      "'{name}' is not a valid Minecraft username (3-16 chars, alphanumeric + underscores).",
    ),
    refused('player_not_found', 'player-not-found', "Player '{name}' not found."),
    refused('usage_nick', 'usage', 'Usage: /nick <name> or /nick (to random nick / unnick)'),
    refused('usage_nickother', 'usage', 'Usage: /nickother <player> <nick>'),
    refused('usage_realname', 'usage', 'Usage: /realname <player>'),
    refused('nick_cancelled', 'cancelled', 'Nick change was cancelled by another plugin.'),
    refused(
      'no_random_pool',
      'no-random-name',
      'No names available in the random nick pool and no players are online.',
    ),
  ],
}
