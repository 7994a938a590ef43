import { expect, test } from 'vitest'
import { addEntry, named, say, kick, team, listName, translated, uuidOf } from './packets.js'
import { type Cue, gist, stage } from './stage.js'

type Case = [Cue | Cue[], ...object[]]

const chat = (sender, message, more = {}) => ({
  type: 'chat.message',
  sender,
  message,
  channel: 'chat',
  ...more,
})
const whisper = (direction, sender, recipient, message, more = {}) => ({
  type: 'chat.private',
  ...{ direction, sender, recipient, message, ...more },
})
const did = (what, target, more = {}) => ({ type: `moderation.${what}`, ...(target && { target }), ...more })
const blocked = (reason, more = {}) => ({ type: 'chat.blocked', reason, ...more })
const refused = (reason) => ({ type: 'command.refused', reason })
const plain = (message): Case => [say(message), { type: 'chat.system', message }]
const lines = (...texts: string[]) => texts.map(say)
const fromAlice = { senderUuid: uuidOf('Alice') }
const fiveMinutes = { duration: '5 minutes', durationMs: 300_000 }

const behindProxy = [
  'custom_payload',
  { channel: 'minecraft:brand', data: Buffer.from('\x10Paper (Velocity)') },
]

const vanilla: Case[] = [
  [say('<[VIP] Alice, The Bold> hi'), chat('Alice', 'hi', { prefix: '[VIP]', suffix: ', The Bold' })],
  [say('<Stranger, The Bold> hi'), chat('Stranger', 'hi', { suffix: ', The Bold' })],
  [[listName('Alice', '[VIP] Grey Heron'), say('<Grey Heron> hi')], chat('Grey Heron', 'hi')],
  [[listName('Alice', 'Grey Heron'), say('[G] Grey Heron: hi')], chat('Grey Heron', 'hi', { prefix: '[G]' })],
  [[listName('Alice', '§6Lord §fHeron'), say('Lord Heron: hi')], chat('Heron', 'hi', { prefix: 'Lord' })],
  [[listName('Alice', 'x$Her@n!'), say('x$Her@n!: hi')], chat('x$Her@n!', 'hi')],
  [
    [addEntry('§cHeron'), say('§cHeron§r: hi')],
    { type: 'player.join', name: 'Heron', uuid: uuidOf('§cHeron') },
    chat('Heron', 'hi'),
  ],
  [say('§6VIP§fAlice: hi'), chat('Alice', 'hi', { prefix: 'VIP' })],
  [say('\ua420Alice: hi'), chat('Alice', 'hi', { prefix: '\ua420' })],
  [say('<xAlice> hi Alice'), chat('xAlice', 'hi Alice')],
  [say('<Mr.Alice> hi'), chat('Mr.Alice', 'hi')],
  [say('<★Heron★> hi'), chat('★Heron★', 'hi')],
  [say('+Heron: hi'), chat('+Heron', 'hi')],
  [say('<!Vole> hi'), chat('!Vole', 'hi')],
  [say('[#global] Alice: hi'), chat('Alice', 'hi', { prefix: '[#global]' })],
  [
    say({
      text: '',
      extra: [{ text: 'Far', clickEvent: { action: 'suggest_command', value: '/msg Far ' } }, ': hi'],
    }),
    chat('Far', 'hi'),
  ],
  [
    [behindProxy, say('Cat431: hi')],
    { type: 'connection.brand', brand: 'Paper (Velocity)' },
    chat('Cat431', 'hi'),
  ],
  [
    [behindProxy, say('Balance: 5')],
    { type: 'connection.brand', brand: 'Paper (Velocity)' },
    plain('Balance: 5')[1],
  ],
  plain('Cat431: hi'),
  plain('-Reason: spam'),
  plain('[Spy] Alice: /home'),
  plain('[Alice: Set the time to 1000]'),
  [say(translated('chat.type.admin', 'Alice', 'Saved')), plain('[Alice: Saved]')[1]],
  [say('Unknown command. Type "/help" for help.'), refused('unknown-command')],
  [say('Unknown or incomplete command, see below for error\nnick<--[HERE]'), refused('unknown-command')],
  [say('Unknown or incomplete command. See below for error'), refused('unknown-command')],
  [say('You do not have permission to execute this command!'), refused('no-permission')],
  [['hi', say(translated('chat.disabled.missingProfileKey'))], blocked('UNSIGNED', { message: 'hi' })],
  [
    say('You were kicked from lobby: You are banned from this server.\nReason: x'),
    did('ban', 'Bob', { reason: 'x' }),
  ],
  [
    say('Kicked whilst connecting to arena: You are banned from this server.\nReason: x'),
    did('ban', 'Bob', { reason: 'x', standing: true }),
  ],
  [kick('The server you were on kicked you: "Kicked by an operator"'), did('kick', 'Bob')],
  [kick('Du wurdest von lobby gekickt: You are banned from this server'), did('ban', 'Bob')],
  [kick('You were kicked from lobby: Server closed')],
  plain('You were kicked from lobby: Server closed'),
  [say(translated('chat.type.text', named('Alice'), 'hi')), chat('Alice', 'hi', fromAlice)],
  [
    say(translated('chat.type.text', named('Alice', '[VIP] Alice ★'), 'hi')),
    chat('Alice', 'hi', { ...fromAlice, prefix: '[VIP]', suffix: '★' }),
  ],
  [
    say(translated('chat.type.text', named('Alice', 'Lord Alice AFK'), 'hi')),
    chat('Alice', 'hi', { ...fromAlice, prefix: 'Lord', suffix: 'AFK' }),
  ],
  [say(translated('chat.type.emote', 'Alice', 'waves')), chat('Alice', 'waves', { channel: 'emote' })],
  [
    say(translated('chat.type.announcement', 'Server', 'hi')),
    chat('Server', 'hi', { channel: 'announcement' }),
  ],
  [say(translated('chat.type.team.text', '[red]', 'Alice', 'hi')), chat('Alice', 'hi', { channel: 'team' })],
  [say('<Shadow> a <b> c'), chat('Shadow', 'a <b> c')],
  [say('§7<§cAdmin §fAlice§7> hi'), chat('Alice', 'hi', { prefix: 'Admin' })],
  [say('[G] <Alice> hi'), chat('Alice', 'hi', { prefix: '[G]' })],
  [say('[VIP] Alice: time: 5'), chat('Alice', 'time: 5', { prefix: '[VIP]' })],
  [say('STAFF Alice: hi'), chat('Alice', 'hi', { prefix: 'STAFF' })],
  [say('Alice » <Carol> hi'), chat('Alice', '<Carol> hi')],
  [say('Alice: <Bob> hi'), chat('Alice', '<Bob> hi')],
  [[team('vip', 'Lord ', ['Alice']), say('Lord Alice: hi')], chat('Alice', 'hi', { prefix: 'Lord' })],
  [[listName('Alice', '[VIP] Shadow'), say('Shadow: hi')], chat('Shadow', 'hi')],
  plain('Balance: 5'),
  plain('Teleported to Alice: done'),
  plain('Usage: /nick <name> or /nick'),
  [say('  ')],
  [
    say(translated('commands.message.display.incoming', named('Alice'), 'psst')),
    whisper('incoming', 'Alice', 'Bob', 'psst', fromAlice),
  ],
  [
    say(translated('commands.message.display.outgoing', named('Alice'), 'psst')),
    whisper('outgoing', 'Bob', 'Alice', 'psst'),
  ],
  [
    say(translated('commands.ban.success', 'Alice', 'grief')),
    did('ban', 'Alice', { issuer: 'Bob', reason: 'grief' }),
  ],
  [
    say(
      translated(
        'chat.type.admin',
        named('Carol'),
        translated('commands.kick.success', named('Alice'), 'bye'),
      ),
    ),
    did('kick', 'Alice', { issuer: 'Carol', reason: 'bye' }),
  ],
  [say(translated('commands.pardon.success', 'Alice')), did('unban', 'Alice', { issuer: 'Bob' })],
  [
    say(translated('commands.banip.success', '192.0.2.1', 'bots')),
    did('ban-ip', undefined, { ip: '192.0.2.1', issuer: 'Bob', reason: 'bots' }),
  ],
  [
    say(translated('commands.pardonip.success', '192.0.2.1')),
    did('unban-ip', undefined, { ip: '192.0.2.1', issuer: 'Bob' }),
  ],
  [say(translated('commands.reload.success')), { type: 'plugin.reload' }],
  [
    say({ text: '', color: 'red', extra: [translated('command.unknown.command')] }),
    refused('unknown-command'),
  ],
  [kick(translated('multiplayer.disconnect.kicked')), did('kick', 'Bob')],
  [
    kick({
      ...translated('multiplayer.disconnect.banned.reason', 'grief'),
      extra: [translated('multiplayer.disconnect.banned.expiration', '2030-01-01')],
    }),
    did('ban', 'Bob', { reason: 'grief', until: '2030-01-01' }),
  ],
  [
    kick('You are banned from this server.\nReason: grief\nYour ban will be removed on 2030-01-01'),
    did('ban', 'Bob', { reason: 'grief', until: '2030-01-01' }),
  ],
  [kick(translated('multiplayer.disconnect.ip_banned')), did('ban-ip', 'Bob')],
  [kick('Go to bed')],
  plain('Kicked by an operator'),
  plain('You have been muted!'),
  [
    say({ text: '<Alice> ', extra: [translated('commands.pardon.success', 'Carol')] }),
    chat('Alice', 'Unbanned Carol'),
  ],
]

const essentialsx: Case[] = [
  [say('<~Shadow> hi'), chat('~Shadow', 'hi')],
  [say('* Alice waves at you'), chat('Alice', 'waves at you', { channel: 'emote' })],
  plain('* Tip of the day'),
  plain('[HelpOp] Alice: stuck'),
  plain('[Broadcast] Alice: hi'),
  plain('+Heron: hi'),
  [say('You cannot type that command for 5 seconds.'), refused('cooldown')],
  [say('[~Shadow -> me] Alice: hi'), whisper('incoming', '~Shadow', 'Bob', 'Alice: hi')],
  [say('[Console -> me] Alice: hi'), whisper('incoming', 'Console', 'Bob', 'Alice: hi')],
  [say('[me -> [VIP] Alice] hi'), whisper('outgoing', 'Bob', 'Alice', 'hi')],
  [say('[SS] [Alice -> Carol] hi'), whisper('spied', 'Alice', 'Carol', 'hi')],
  [say('Alice has messages disabled.'), { type: 'chat.undelivered', recipient: 'Alice' }],
  [say('You ignore player Alice from now on.'), { type: 'player.block', target: 'Alice' }],
  [say('You are not ignoring player Alice anymore.'), { type: 'player.unblock', target: 'Alice' }],
  [say('You have been muted!'), did('mute', 'Bob')],
  [
    say('You have been muted for 5 minutes. Reason: spam.'),
    did('mute', 'Bob', { reason: 'spam.', ...fiveMinutes }),
  ],
  [say('You have been muted for 1 month 2 days.'), did('mute', 'Bob', { duration: '1 month 2 days' })],
  [lines('You have been muted!', 'Carol has muted player Bob.'), did('mute', 'Bob', { issuer: 'Carol' })],
  [
    lines('Player ~Shadow muted for 5 minutes.', 'Bob has muted player Alice for 5 minutes.'),
    did('mute', 'Alice', { issuer: 'Bob', ...fiveMinutes }),
  ],
  [
    lines('Player Bob muted.', 'You have been muted!', 'Bob has muted player Bob.'),
    did('mute', 'Bob', { issuer: 'Bob' }),
  ],
  [
    lines('You have been muted!', 'Carol has muted player Alice.'),
    did('mute', 'Bob'),
    did('mute', 'Alice', { issuer: 'Carol' }),
  ],
  [
    lines('You have been muted!', 'You have been muted for 5 minutes.'),
    did('mute', 'Bob'),
    did('mute', 'Bob', fiveMinutes),
  ],
  [
    ['hello', say('Your voice has been silenced! Reason: spam')],
    blocked('MUTED', { detail: 'spam', message: 'hello' }),
  ],
  [
    ['/msg Alice psst', say('Error: Your voice has been silenced for 5 minutes!')],
    blocked('MUTED', { message: 'psst', ...fiveMinutes }),
  ],
  [say('You have been unmuted.'), did('unmute', 'Bob')],
  [say('Player Alice unmuted.'), did('unmute', 'Alice', { issuer: 'Bob' })],
  [
    say('Player [Mod] Carol banned Alice for: x for: y.'),
    did('ban', 'Alice', { issuer: 'Carol', reason: 'x for: y', permanent: true }),
  ],
  [
    say('Player Admin Carol temporarily banned Alice for 1 day 2 hours: grief.'),
    did('ban', 'Alice', {
      issuer: 'Carol',
      reason: 'grief',
      duration: '1 day 2 hours',
      durationMs: 93_600_000,
    }),
  ],
  [
    say('Player Console banned IP address 192.0.2.1 for: bots.'),
    did('ban-ip', undefined, { ip: '192.0.2.1', issuer: 'Console', reason: 'bots' }),
  ],
  [
    say('Player Carol unbanned IP: 192.0.2.1'),
    did('unban-ip', undefined, { ip: '192.0.2.1', issuer: 'Carol' }),
  ],
  [say('Player Carol unbanned Alice'), did('unban', 'Alice', { issuer: 'Carol' })],
  [say('Player Carol kicked Alice for afk.'), did('kick', 'Alice', { issuer: 'Carol', reason: 'afk' })],
  [
    kick('You have been temporarily banned for 5 minutes:\ngrief'),
    did('ban', 'Bob', { reason: 'grief', ...fiveMinutes }),
  ],
  [kick('Kicked from server.'), did('kick', 'Bob')],
  [say('Essentials reloaded 2.21.0.'), { type: 'plugin.reload' }],
  [say('Error: That nickname is too long.'), refused('name-too-long')],
  [say('That name is already in use.'), refused('name-in-use')],
  plain('Your nickname is now ~Shadow.'),
]

const mutedNotice = lines('', '  YOU ARE MUTED', '  Reason: spam', '  Expires In: 5 minutes', '')
const warnedNotice = lines(
  '  YOU WERE WARNED',
  '  Reason: rude',
  '  Type "I understand" to acknowledge the warn!',
)
const mute = did('mute', 'Bob', { reason: 'spam', ...fiveMinutes })
const bookshelf: Case[] = [
  [['hi', say('UH OH! Chat is currently muted!')], blocked('GLOBAL_MUTE', { message: 'hi' })],
  [say('UH OH! Your message contains a blacklisted word!'), blocked('BANNED_WORD')],
  [say('UH OH! Your message contains an absurd amount of character spam!'), blocked('CHARACTER_SPAM')],
  [
    ['one', 'two', say('Bob: one'), say('UH OH! You can send messages every 3s!')],
    chat('Bob', 'one'),
    blocked('COOLDOWN', { message: 'two', duration: '3s', durationMs: 3000 }),
  ],
  [
    ['old', 5000, say('UH OH! You cannot send the same message twice in a row!')],
    blocked('DUPLICATE_MESSAGE'),
  ],
  [mutedNotice, mute],
  [say('\n  YOU ARE MUTED\n  Reason: spam\n  Expires In: 5 minutes\n'), mute],
  [
    lines('  YOU ARE MUTED', '  Reason: spam', '  By: Carol', 'Alice: ha'),
    did('mute', 'Bob', { reason: 'spam', issuer: 'Carol' }),
    chat('Alice', 'ha'),
  ],
  [['hi', ...mutedNotice], blocked('MUTED', { detail: 'spam', message: 'hi', ...fiveMinutes })],
  [
    ['hi', say('Bob: hi'), 'again', ...mutedNotice, ...mutedNotice],
    chat('Bob', 'hi'),
    mute,
    blocked('MUTED', { detail: 'spam', message: 'again', ...fiveMinutes }),
  ],
  [['/mute Bob 5m spam', ...mutedNotice, say("Bob has been muted for 5 minutes for 'spam'")], mute],
  [warnedNotice, did('warn', 'Bob', { reason: 'rude' })],
  [['hi', ...warnedNotice], blocked('WARNED', { detail: 'rude', message: 'hi' })],
  [['I understand', say("You've acknowledged the warn!"), ...mutedNotice], did('unwarn', 'Bob'), mute],
  plain('  Reason: none'),
  [say('Your mute has been uplifted!'), did('unmute', 'Bob')],
  [
    say("Alice has been banned permanently for 'it's grief'"),
    did('ban', 'Alice', { reason: "it's grief", permanent: true }),
  ],
  [
    say("Alice has been IP banned for 1d 2h for 'bots'"),
    did('ban-ip', 'Alice', { reason: 'bots', duration: '1d 2h', durationMs: 93_600_000 }),
  ],
  [
    say("192.0.2.1 has been IP unbanned for 'ok'"),
    did('unban-ip', undefined, { ip: '192.0.2.1', reason: 'ok' }),
  ],
  ...['kick', 'warn', 'unban', 'unmute'].map((what): Case => {
    const verb = { kick: 'kicked', warn: 'warned', unban: 'unbanned', unmute: 'unmuted' }[what]
    return [say(`Alice has been ${verb} for 'why'`), did(what, 'Alice', { reason: 'why' })]
  }),
  [
    kick('YOU ARE BANNED\n\nReason: grief\nBy: Carol\nExpires In: 5 minutes'),
    did('ban', 'Bob', { issuer: 'Carol', reason: 'grief', ...fiveMinutes }),
  ],
  [kick('YOU ARE PERMANENTLY BANNED\n\ngrief'), did('ban', 'Bob', { reason: 'grief', permanent: true })],
  [kick('YOU HAVE BEEN KICKED\n\nafk'), did('kick', 'Bob', { reason: 'afk' })],
  [say('Alice replies to you: hi'), whisper('incoming', 'Alice', 'Bob', 'hi')],
  [say('You whisper to Alice: hi'), whisper('outgoing', 'Bob', 'Alice', 'hi')],
  [say('[SS: Alice whispers to Carol: [hi]]'), whisper('spied', 'Alice', 'Carol', '[hi]')],
  [say('Alice has been blocked'), { type: 'player.block', target: 'Alice' }],
  [say('Alice has been unblocked'), { type: 'player.unblock', target: 'Alice' }],
  [say('You cannot message that player'), { type: 'chat.undelivered' }],
  [say('Bookshelf has been reloaded!'), { type: 'plugin.reload' }],
]

const nicked: Case[] = [
  [
    say("[Nicked] 'a b' is not a valid Minecraft username (3-16 chars, alphanumeric + underscores)."),
    refused('invalid-name'),
  ],
  [say('[Nicked] Usage: /nickother <player> <nick>'), refused('usage')],
  plain('You are not currently nicked.'),
]

const carbon: Case[] = [
  [say('[~Heron] -> [You] Alice: hi'), whisper('incoming', '~Heron', 'Bob', 'Alice: hi')],
  [say('[You] -> [Alice] hi'), whisper('outgoing', 'Bob', 'Alice', 'hi')],
  [say('SPY [Alice] -> [Carol] hi'), whisper('spied', 'Alice', 'Carol', 'hi')],
  [lines('You have been muted', 'Bob has been muted'), did('mute', 'Bob')],
  [['hi', say('You may use chat again in 3 seconds!')], blocked('COOLDOWN', { message: 'hi' })],
  [
    say('Nickname "a b c" has exceeded the character limit. Must be set to 3~4 characters.'),
    refused('name-too-long'),
  ],
  [[behindProxy, say('Far: hi')], { type: 'connection.brand', brand: 'Paper (Velocity)' }, chat('Far', 'hi')],
  plain('Far: hi'),
]

const hexnicks: Case[] = [
  [say('That nickname is too short. Minimum length is 3 characters.'), refused('name-too-short')],
  [say('Unknown player Grey Heron.'), refused('player-not-found')],
]

const styled: Case[] = [
  [
    say(translated('chat.type.text', named('Alice', '#Heron AFK'), 'hi')),
    chat('#Heron', 'hi', { ...fromAlice, suffix: 'AFK' }),
  ],
  [say("Nickname can't contain spaces!"), refused('invalid-name')],
]

const casesByDialect = {
  vanilla,
  essentialsx,
  bookshelf,
  nicked,
  carbon,
  hexnicks,
  'styled-nicknames': styled,
}

for (const [dialect, cases] of Object.entries(casesByDialect)) {
  const rows = cases.map(([cue, ...expected]) => {
    const cues = (['system_chat', 'kick_disconnect'].includes(cue[0]) ? [cue] : cue) as Cue[]
    const label = cues.map((one) => (Array.isArray(one) ? Object.values(one[1])[0] : one)).join(' ')
    return [label, cues, expected] as const
  })
  test.each(rows)(`${dialect}: %s`, (_, cues, expected) => {
    const { play } = stage({ dialects: [dialect] })

    expect(play(...cues, 1000).map(gist)).toEqual(expected)
  })
}
