import { describe, expect, test } from 'vitest'
import { PlaceholderCycleError, Placeholders } from '../../src/placeholders/public.js'
import { flatten } from '../../src/text/flatten.js'
import { miniMessage } from '../../src/text/minimessage/index.js'

const alice = {
  name: 'Alice',
  uuid: 'a-1',
  ping: 42,
  world: 'lobby',
  health: 12.5,
  gameVersion: '1.20.4',
  protocol: 765,
}
const bob = { name: 'Bob', nick: 'Shadow', world: 'nether', permissions: ['tab.staff'] }
const context = { viewer: alice, online: [alice, bob], at: 0 }

function engine(values = {}) {
  const placeholders = new Placeholders()
  for (const [name, value] of Object.entries(values)) placeholders.register(name, value as never)
  return placeholders
}

describe("TAB's syntax", () => {
  test.each([
    ['%player% %ping% %world% %health% %online% %worldonline%', 'Alice 42 lobby 13 2 1'],
    ['%player-version% %player-version-id% %bedrock% %uuid%', '1.20.4 765 false a-1'],
    ['%player_name% %player_health_rounded% %sync:server_online%', 'Alice 13 2'],
    ['Sale 100% OFF! %player%', 'Sale 100% OFF! %player%'],
    ['Sale 100%% OFF! %player%', 'Sale 100% OFF! Alice'],
    ['%nobody_knows% %player_nonsense% 5%', '%nobody_knows% %player_nonsense% 5%'],
    ['%a_%player%%', '%a_%player%'],
    ['%outer%', '<Alice>'],
    ['%itself%', 'a %itself%'],
    ['%__proto__% %constructor%', '%__proto__% %constructor%'],
  ])('%s', (text, expanded) => {
    expect(engine({ outer: '<%player%>', itself: 'a %itself%' }).expand(text, context)).toBe(expanded)
  })

  test.each([
    [alice, 'Alice false Alice'],
    [bob, 'Shadow true Bob'],
  ])("Nicked's three for $name", (target, expanded) => {
    const text = '%nicked_displayname% %nicked_is_nicked% %nicked_real_name%'
    expect(engine().expand(text, { ...context, target })).toBe(expanded)
  })
})

describe('providers', () => {
  test('a server-wide one keeps its value for its refresh interval', () => {
    const placeholders = engine({
      '%system-time%': { scope: 'server', refresh: 50, resolve: ({ at }) => at },
    })
    expect([100, 149, 150].map((at) => placeholders.expand('%system-time%', { at }))).toEqual([
      '100',
      '100',
      '150',
    ])
  })

  test.each([-1, 'never'])('a refresh of %s keeps one value for each player', (refresh) => {
    let calls = 0
    const placeholders = engine({
      '%player-uuid%': { scope: 'player', refresh, resolve: ({ name }) => name + ++calls },
    })
    const seen = [alice, bob, alice].map((viewer, index) =>
      placeholders.expand('%player-uuid%', { viewer, at: index * 1e9 }),
    )
    expect(seen).toEqual(['Alice1', 'Bob2', 'Alice1'])
  })

  test('a relational one gets the viewer, then the target', () => {
    const resolve = (viewer, target) => (viewer.permissions?.includes('tab.staff') ? target.gameVersion : '')
    const placeholders = engine({ '%rel_staff_version%': { scope: 'relational', refresh: 1000, resolve } })
    expect(placeholders.expand('%rel_staff_version%', { viewer: bob, target: alice })).toBe('1.20.4')
    expect(placeholders.expand('%rel_staff_version%', { viewer: alice, target: bob })).toBe('')
  })

  test('only one that asks for it gets what follows its name', () => {
    const resolve = ({ argument }) => `[${argument}]`
    const placeholders = engine({
      top: { scope: 'server', takesArgument: true, resolve },
      rank: { scope: 'server', resolve },
    })
    expect(placeholders.expand('%top_kills_1% %top:3% %rank_x%')).toBe('[kills_1] [3] %rank_x%')
  })

  test.each([
    ['', { scope: 'server', resolve: () => '' }, 'is not empty'],
    ['two words', { scope: 'server', resolve: () => '' }, 'holds no space'],
    ['taken', 'x', 'already registered'],
    ['friend', { scope: 'relational', resolve: () => '' }, 'start with rel_'],
    ['rel_friend', { scope: 'player', resolve: () => '' }, 'start with rel_'],
    ['bare', () => '', 'a resolve function and a scope'],
    ['slow', { scope: 'server', refresh: 'often', resolve: () => '' }, 'not a duration'],
  ])('registering "%s" is refused', (name, provider, message) => {
    expect(() => engine({ taken: 1 }).register(name, provider as never)).toThrow(message)
  })

  test.each([
    [() => JSON.parse('{'), 'The provider of the placeholder "odd" failed'],
    [async () => 'late', 'cannot be async'],
  ])('a faulty one is named', (resolve, message) => {
    expect(() => engine({ odd: { scope: 'server', resolve } }).expand('%odd%')).toThrow(message)
  })

  test('registering returns its undo', () => {
    const placeholders = engine()
    placeholders.register('rank', 'VIP')()
    expect(placeholders.expand('%rank%')).toBe('%rank%')
  })
})

describe('cycles', () => {
  test.each([
    ['tab', { a: '%b%', b: '%c%', c: '%b%' }, '%a%', '%b% → %c% → %b%'],
    [
      'tab',
      { n: { scope: 'server', takesArgument: true, resolve: ({ argument }) => `%n_${argument}x%` } },
      '%n_x%',
      'without end',
    ],
    [
      'tab',
      Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`p${n}`, `%p${n + 1}%%p${n + 1}%`])),
      '%p0%',
      'without end',
    ],
    ['mini-placeholders', { a: '<b_b>', b_b: '<a>' }, '<a>', '<a> → <b_b> → <a>'],
  ])('in %s end in a named error', (syntax, values, text, message) => {
    const expand = () => engine(values).expand(text, { syntax: syntax as never })
    expect(expand).toThrow(PlaceholderCycleError)
    expect(expand).toThrow(message)
  })
})

describe("Text Placeholder API's patterns", () => {
  const placeholders = engine({
    playerName: 'ThePlayerUsername',
    message: 'this is the message',
    'two words': 'whole body',
    nested: '${message}',
    player: {
      scope: 'player',
      resolve: ({ name }, { argument }) => argument && `<${argument}>${name}</${argument}>`,
    },
    random: { scope: 'server', resolve: ({ argument }) => (argument === '20' ? 13 : null) },
  })

  test.each([
    ['${name}', '${playerName} says "${message}"', 'ThePlayerUsername says "this is the message"'],
    [
      '${name}',
      'Hello! ${player blue}. Random number: ${random 20}',
      'Hello! <blue>Alice</blue>. Random number: 13',
    ],
    ['${name}', '${random x} ${two words} ${nested}', '${random x} whole body ${message}'],
    ['${name}', '\\${message} \\\\${playerName}', '\\${message} \\\\ThePlayerUsername'],
    ['%category:name%', '%player:name% %ping% %server:online%', 'Alice %ping% 2'],
    ['{category:name}', '{player:name} {ping} {:ping}', 'Alice {ping} {:ping}'],
    ['%name%', '100% of %ping%', '100% of 42'],
    ['{name}', '{{ping}} {what}', '{42} {what}'],
  ])('%s: %s', (syntax, text, expanded) => {
    expect(placeholders.expand(text, { ...context, syntax: syntax as never })).toBe(expanded)
  })

  test('replacements apply whatever the syntax', () => {
    const replaced = engine()
    replaced.replace('ping', { '0-50': 'good (%value%, %ping%)' })
    expect(replaced.expand('${ping}', { ...context, syntax: '${name}' })).toBe('good (42, 42)')
  })

  test('an unknown syntax is refused', () => {
    expect(() => placeholders.expand('', { syntax: 'tabs' as never })).toThrow('Did you mean "tab"?')
  })
})

describe("AdvancedServerList's syntax", () => {
  const facts = { playedBefore: true, whitelisted: false, banned: false, sayHello: 'Hello' }
  const placeholders = engine({
    myplaceholder: { scope: 'server', resolve: ({ argument }) => facts[argument] ?? null },
  })

  test.each([
    ['${myplaceholder sayHello}', 'Hello'],
    [
      '${myplaceholder playedBefore} ${myplaceholder whitelisted} ${myplaceholder banned}',
      'true false false',
    ],
    ['${myplaceholder other} ${nobody x} ${player name', '${myplaceholder other} ${nobody x} ${player name'],
    ['${player name} ${player protocol} ${server playersOnline}', 'Alice 765 2'],
  ])('%s', (text, expanded) => {
    expect(placeholders.expand(text, { ...context, syntax: 'advanced-server-list' })).toBe(expanded)
  })
})

describe("MiniPlaceholders' tags", () => {
  const server = (resolve, tag?) => ({ scope: 'server', resolve, tag })
  const placeholders = engine({
    content: 'some content',
    shout: server(({ argument }) => argument.toUpperCase()),
    own: server(() => '<red>Hi', 'self-closing'),
    player_prefix: server(() => '<red>Hi', 'inserting'),
    player_chat_color: server(() => '<aqua>', 'inserting'),
    queue_example: server(({ args }) => args.reduce((sum, arg) => sum + (Number(arg) || 0), 0)),
    context_example: server(({ args: [argument] }) => argument?.replace('&c', '<red>'), 'self-closing'),
  })

  test.each([
    ["<shout:'<content>'>", [['SOME CONTENT', undefined]]],
    [
      '<own> there',
      [
        ['Hi', 'red'],
        [' there', undefined],
      ],
    ],
    [
      '<player_prefix><player_name><gray>:<reset> hello',
      [
        ['HiAlice', 'red'],
        [':', 'gray'],
        [' hello', undefined],
      ],
    ],
    [
      '<player_prefix>!</player_prefix>?',
      [
        ['Hi!', 'red'],
        ['?', undefined],
      ],
    ],
    ['<player_chat_color>hello', [['hello', 'aqua']]],
    ['<queue_example:1:2:x:4> <queue_example>', [['7 0', undefined]]],
    [
      "<context_example:'&c<player_name>'>!",
      [
        ['Alice', 'red'],
        ['!', undefined],
      ],
    ],
    ['<player_nothing> \\<content>', [['<player_nothing> <content>', undefined]]],
  ])('%s', (source, runs) => {
    const drawn = flatten(miniMessage.parse(source, { tags: placeholders.tags(context) }))
    expect(drawn.runs.map(({ text, color }) => [text, color])).toEqual(runs)
  })
})

describe('output replacements', () => {
  const tps = {
    20: 'Running at perfect 20 TPS!',
    '15-20': '%tps% (Solid)',
    '5-15': '%tps% (Bad)',
    else: '%tps% (Terrible)',
  }
  const signs = { '-100~-1': 'Negative', 0: 'Zero', '1-100': 'Positive' }
  const ping = { '0-50': '&a%tps%', '51-100': '&e%tps%', else: '&c%tps%' }

  test.each([
    [tps, '20', 'Running at perfect 20 TPS!'],
    [tps, '20.0', '20.0 (Solid)'],
    [tps, '17.5', '17.5 (Solid)'],
    [tps, '5', '5 (Bad)'],
    [tps, '4.9', '4.9 (Terrible)'],
    [{ '15-20': 'Solid', '5-15': 'Bad', '0-5': 'Terrible' }, '21', '21'],
    [{ yes: ' &7[V]', no: '' }, 'yes', ' &7[V]'],
    [{ yes: ' &7[V]', no: '' }, 'no', ''],
    [{ true: 'on', false: 'off' }, 'Yes', 'on'],
    [{ true: 'on', false: 'off' }, 'NO', 'NO'],
    [signs, '-7', 'Negative'],
    [signs, '0', 'Zero'],
    [signs, '100', 'Positive'],
    [{ '': '', else: '[%tps%] ' }, '', ''],
    [{ '': '', else: '[%tps%] ' }, 'Clan', '[Clan] '],
    [{ '&7': '', else: '[%value%] ' }, '§7', ''],
    [ping, '50', '&a50'],
    [ping, '51', '&e51'],
    [ping, '101', '&c101'],
    [{ '1~5': 'few' }, '3', '3'],
    [{ '1000-2000': 'rich' }, '1,500', 'rich'],
    [{ '0-16777216': 'in' }, '16777217', 'in'],
    [{ else: '%player%' }, 'x', 'Alice'],
  ])('%j turns "%s" into "%s"', (outputs, output, replaced) => {
    const placeholders = engine({ tps: output })
    placeholders.replace('%tps%', outputs)
    expect(placeholders.expand('%tps%', context)).toBe(replaced)
    expect(placeholders.expand('%tab_replace_tps%', context)).toBe(replaced)
  })

  test('its own name as a key catches an unresolved placeholder', () => {
    const placeholders = engine()
    placeholders.replace('%clan_tag%', { '%clan_tag%': 'none' })
    expect(placeholders.expand('%clan_tag%')).toBe('none')
  })

  test.each([
    ['player', 'replaced'],
    ['server', 'other'],
  ])('a %s output is replaced before or after it is expanded', (scope, expanded) => {
    const placeholders = engine({ who: { scope, resolve: () => '%player%' } })
    placeholders.replace('who', { Alice: 'replaced', else: 'other' })
    expect(placeholders.expand('%who%', context)).toBe(expanded)
  })
})

describe('conditions', () => {
  test.each([
    ['%ping%=42', true],
    ['%ping%=42.0', false],
    ['%player% = Alice', true],
    ['%player%=alice', false],
    ['%player%!=Bob', true],
    ['%ping%>=42', true],
    ['%ping%>42', false],
    ['%ping%<=41', false],
    ['%ping%<1,000', true],
    ['%player%<1', true],
    ['%player%<-lic', true],
    ['%player%!<-lic', false],
    ['%player%|-Al', true],
    ['%player%!|-Al', false],
    ['%player%-|ce', true],
    ['%player%!-|ce', false],
    ['%ping%<-4', true],
    ['%ping%=<red>', false],
    ['%empty%=', true],
    ['%a>b%=x', true],
    ['%world%=world1|%world%=lobby', true],
    ['%world%=lobby;%ping%>100', false],
    ['%world%=world1|%world%=lobby;%ping%=42', false],
    ['permission:tab.staff', false],
    ['!permission:tab.staff', true],
    ['nonsense', false],
    ['nonsense;more', true],
    ['', true],
    ['true', true],
    ['false', false],
  ])('"%s" is %s', (condition, held) => {
    expect(engine({ empty: '', 'a>b': 'x' }).holds(condition, context)).toBe(held)
  })

  test.each([
    ['world1', 'Text in world1'],
    ['world2', 'Text in world2'],
    ['end', 'Text elsewhere'],
  ])('a chain picks the text for %s', (world, text) => {
    const placeholders = engine()
    placeholders.condition('belowname1', {
      conditions: ['%world%=world1'],
      true: 'Text in world1',
      false: '%condition:belowname2%',
    })
    placeholders.condition('belowname2', {
      conditions: ['%world%=world2'],
      true: 'Text in world2',
      false: 'Text elsewhere',
    })
    expect(placeholders.expand('%condition:belowname1%', { viewer: { ...alice, world } })).toBe(text)
  })

  test.each([
    [734, '&a Legacy text|Some text'],
    [735, '#00FF00 RGB text|Some text'],
    [765, '#00FF00 RGB text|'],
  ])('protocol %i picks its own texts', (protocol, text) => {
    const placeholders = engine()
    placeholders.condition('rgb', {
      conditions: ['%player-version-id%>=735'],
      true: '#00FF00 RGB text',
      false: '&a Legacy text',
    })
    placeholders.condition('version', {
      conditions: ['%player-version-id%>=765'],
      true: '',
      false: 'Some text',
    })
    expect(
      placeholders.expand('%condition:rgb%|%condition:version%', { viewer: { ...alice, protocol } }),
    ).toBe(text)
  })

  test('one that looks at the viewer must be used as relational', () => {
    const placeholders = engine()
    placeholders.condition('near', { conditions: ['%viewer:world%=%target:world%'] })
    expect(placeholders.expand('%rel_condition:near%', { viewer: alice, target: bob })).toBe('false')
    expect(placeholders.expand('%rel_condition:near%', { viewer: bob, target: bob })).toBe('true')
    expect(placeholders.expand('%condition:near%', context)).toBe(
      '<This is a relational condition, use rel_condition:near>',
    )
  })
})

test.each([
  [100, 99, 'a'],
  [100, 100, 'Alice'],
  [100, 300, 'a'],
  [74, 50, 'Alice'],
  [76, 50, 'a'],
  [1, 100, 'c'],
  [0, 999, 'a'],
  [0, 1000, 'Alice'],
])('an animation of %ims shows at %ims "%s"', (interval, at, frame) => {
  const placeholders = engine()
  placeholders.animation('x', ['a', '%player%', 'c'], interval)
  expect(placeholders.expand('%animation:x% %tab_placeholder_animation:x%', { ...context, at })).toBe(
    `${frame} ${frame}`,
  )
})
