import type { Dialect } from './dialect.js'
import { refusedFor, rules } from './rows.js'

/** Styled Nicknames 1.13, by the keys of its `styled-nicknames.json`. The dashed keys are ours, for its fixed texts. */
export const styledNicknames: Dialect = {
  name: 'styled-nicknames',
  syntax: 'dollar-braces',
  markup: 'quicktext',
  // The list name changes only under `changePlayerListName`, which is off by default.
  nicks: { shows: ['list-name', 'chat'], mark: '#', persists: true },
  commands: {
    nick: '/nick set {nick}',
    unnick: '/nick clear',
    nickOther: '/styled-nicknames set {player} {nick}',
    // It compares the whole name as it is shown.
    realName: '/realname {mark}{name}',
  },
  rules: [
    ...rules('nick.applied', { slots: { nickname: 'nick' } }, [
      'nicknameChangedMessage',
      'Your nickname has been changed to ${nickname}',
    ]),
    ...rules('nick.removed', {}, ['nicknameResetMessage', 'Your nickname has been removed!']),
    ...rules('nick.other-applied', {}, ['changed-other', 'Changed nickname of ${target} to ${nick}']),
    ...rules('nick.real-name', {}, ['real-name', 'The real name of ${nick} is ${realName}.']),
    ...rules('plugin.reload', {}, ['config-reloaded', 'Reloaded config!']),
    ...refusedFor('name-too-long', ['tooLongMessage', 'This nickname is too long!']),
    ...refusedFor('invalid-name', ['nicknameCantContainSpacesMessage', "Nickname can't contain spaces!"]),
    ...refusedFor('player-not-found', ['no-such-nick', 'No player with that nickname is currently online.']),
  ],
}
