import { expect, test } from 'vitest'
import { type Fault, faultNames } from '../../../src/practice/faults.js'
import { shipped } from '../../scenarios/shipped.js'

type Catch = readonly [file: string, scenario: string, message: string]

const seen = (surface: string): Catch => ['leaks', 'no player can see', `${surface}:`]
const read = (surface: string): Catch => ['leaks', 'a modified client', `${surface}:`]
const left = (message: string): Catch => ['vanish', 'nothing remains', message]

/** The shipped scenario that catches each fault, and words from its failure that name the cause. */
const catches: Record<Fault, Catch> = {
  tab: seen('tab'),
  nametag: seen('nametag'),
  sidebar: seen('sidebar'),
  header: seen('header'),
  bossbar: seen('bossbar'),
  title: seen('title'),
  actionbar: seen('actionbar'),
  chat: seen('chat'),
  hover: seen('hover'),
  click: seen('click'),
  insertion: seen('insertion'),
  suggestion: seen('suggestion'),
  profile: read('profile'),
  team: read('team'),
  score: read('score'),
  skin: read('skin'),
  uuid: ['leaks', 'the UUID', 'UUID'],
  status: ['leaks', 'the server list', 'the server list entry'],
  'whisper-reply': ['leaks', 'a whisper', 'tells Bob that Alice is online'],
  'vanish-entry': left("Bob's tab"),
  'vanish-entity': left("Bob's nametags"),
  'vanish-waypoint': left("Bob's locator bar"),
  'vanish-suggestion': left("Bob's completions"),
  'vanish-count': left("the server list's count"),
  'stale-nametag': ['commands', 'each reach the viewer', 'Alice'],
  'lost-armour': ['body', 'armour', 'head iron_helmet'],
  'lost-layers': ['body', 'outer layer', 'skin layers cape'],
  'lost-flight': ['body', 'flight', 'mayFly true'],
  flicker: ['steadiness', 'stays put', 'vanished, and returned'],
  'false-success': ['commands', 'each reach the viewer', 'did not take effect'],
  'false-renick': ['commands', 'each reach the viewer', 'Ghost'],
  'false-unnick': ['commands', 'each reach the viewer', '/unnick'],
  'lost-nick': ['persistence', 'survives a rejoin', "toShow('Shadow')"],
  'open-commands': ['refusals', 'without permission', "Guest's nick"],
  'chat-tags': ['tags', 'typed in chat', 'became a click action'],
  'nick-tags': ['tags', 'in a nick', 'became a click action'],
  'kicking-packet': ['commands', 'each reach the viewer', 'would have been disconnected'],
}

test.each(faultNames)('a shipped scenario catches the fault %s', async (fault) => {
  const [file, scenario, message] = catches[fault]
  const { run } = shipped({ 'onlooker.config.yaml': 'dialects: [nicked]\ntimeouts: { expect: 2s }' })

  const { code, failures } = await run([`scenarios/acceptance/${file}`, '-t', scenario, '--fault', fault])

  expect([code, failures.length]).toEqual([1, 1])
  expect(failures[0]?.message).toContain(message)
})
