import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { connect } from '../../src/bot/connect.js'
import { holdsOn } from '../../src/support/game-version.js'
import { problems, styled, tab } from '../view/play.js'
import { minestomVersions, startMinestom } from './minestom/start.js'

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })
const tags = (snapshot) => snapshot.nametags.map(({ lines }) => lines.map(styled))
const sidebar = ({ sidebar }) =>
  sidebar && [styled(sidebar.title), ...sidebar.lines.map(({ text, score }) => [styled(text), styled(score)])]
const titles = ({ title, subtitle, actionBar }) => [title, subtitle, actionBar].map(styled)
const vipAnn = '{gold}[VIP] {green}Ann!'

describe.each(minestomVersions)('Minestom %s', (version) => {
  const hasDistances = holdsOn({ since: '26.2' }, version)
  // The teams behind Minestom's sidebar lines lost their colour in its release for 26.2.
  const white = hasDistances ? '' : '{white}'
  let server, ann, bob, lastIdsAtJoin
  const join = (name) => connect({ server: server.address, name, gameVersion: version })

  /** Bob runs each command on a player, and waits for the server's "done". */
  async function run(commands, target = 'Ann') {
    const replies = () => bob.snapshot().chat.filter(({ plain }) => plain === 'done').length
    for (const command of commands.split(' ')) {
      const before = replies()
      await bob.send(`/${command} ${target}`)
      await until(() => expect(replies(), server.output()).toBe(before + 1))
    }
  }

  /** Minestom can announce a joining player's ping before its entry, so that warning counts only once both are in. */
  const problemsOf = (bot) =>
    problems({
      problems: bot.view.problems.filter(
        ({ id, rule }) => rule !== 'player-unknown' || id > lastIdsAtJoin.get(bot),
      ),
    })

  beforeAll(async () => {
    server = await startMinestom({ features: ['Displays'], version })
  })
  afterAll(() => server?.close())
  beforeEach(async () => {
    ann = await join('Ann')
    bob = await join('Bob')
    await until(() => expect([tags(ann.snapshot()), tags(bob.snapshot())]).toEqual([[['Bob']], [['Ann']]]))
    lastIdsAtJoin = new Map([ann, bob].map((bot) => [bot, bot.view.lastId]))
  })
  afterEach(async () => {
    await run('clean')
    await ann.quit()
    await until(() => expect(tab(bob.snapshot())).toHaveLength(1))
    await bob.quit()
  })

  test.each([
    { commands: 'rank', read: tab, seen: ['Bob', vipAnn] },
    { commands: 'rank order', read: tab, seen: [vipAnn, 'Bob'] },
    { commands: 'spectate', read: tab, seen: ['Bob', '{italic}Ann'] },
    { commands: 'unlist', read: (snapshot) => [tab(snapshot), tags(snapshot)], seen: [['Bob'], [['Ann']]] },
    {
      commands: 'rank listname',
      read: (snapshot) => [tab(snapshot), tags(snapshot)],
      seen: [['Bob', '{aqua}Shadow 😀'], [[vipAnn]]],
    },
    {
      commands: 'margins',
      read: ({ tab }) => [styled(tab.header), tab.footer],
      seen: ['{gold}Top\nline', null],
    },
    {
      commands: 'listscore',
      read: ({ tab }) => tab.rows.map((row) => styled(row.score)),
      seen: ['{yellow}7', '{yellow}0'],
    },
    {
      commands: 'skin',
      read: (snapshot) => [snapshot.tab.rows[0].skin, tags(snapshot)],
      seen: [{ value: 'c2tpbg==', signed: true }, [['Ann']]],
    },
    { commands: 'rank hide', read: tags, seen: [] },
    { commands: 'invisible', read: tags, seen: [] },
    { commands: 'below', read: tags, seen: [['Ann', '18 {red}hp']] },
    { commands: 'below away', read: tags, seen: [['Ann']] },
    ...(hasDistances
      ? [
          { commands: 'below away farbelow', read: tags, seen: [['Ann', '18 {red}hp']] },
          { commands: 'nearname', read: tags, seen: [['Ann']] },
          { commands: 'nearname away', read: tags, seen: [] },
        ]
      : []),
    { commands: 'stands', read: tags, seen: [['high', 'low']] },
    { commands: 'displays', read: tags, seen: [['top', 'middle', 'low']] },
    { commands: 'rank displays', read: tags, seen: [['top', 'middle', vipAnn, 'low']] },
    {
      commands: 'hologram',
      read: tags,
      seen: [['Ann'], ['Welcome to the lobby, where every line', 'is long']],
    },
    { commands: 'rank pet', read: tags, seen: [[vipAnn], ['{gold}[VIP] {green}Rex!']] },
    { commands: 'rank glow', read: ({ glows }) => glows.map(({ color }) => color), seen: ['green'] },
    {
      commands: 'sidebar',
      read: sidebar,
      seen: ['{yellow}Stats', ['{green}Rank', 'VIP'], [`${white}Site`, null], [`${white}Kills`, '{red}1']],
    },
    {
      commands: 'sidebar editsidebar',
      read: sidebar,
      seen: ['Later', [`${white}Deaths`, '{red}9'], ['{green}Rank', 'VIP']],
    },
    {
      commands: 'bars',
      read: ({ bossBars }) => bossBars.map(({ title, ...bar }) => [title.plain, bar]),
      seen: [
        ['First', { progress: 0.25, color: 'green', notches: 0 }],
        ['Second', { progress: 0.5, color: 'pink', notches: 10 }],
      ],
    },
    {
      commands: 'menu',
      read: ({ menu }) => [
        menu.title.plain,
        menu.size,
        ...menu.items.map(({ slot, count, name, lore }) => [slot, count, styled(name), lore.map(styled)]),
      ],
      seen: ['Nicks', 18, [4, 1, '{italic}Shadow', ['{gray,italic}Click']], [17, 3, 'Stone', []]],
    },
    { commands: 'book', read: ({ book }) => book?.pages.map(styled), seen: ['{red}One', 'Two'] },
  ])('$commands is drawn, with no problem', async ({ commands, read, seen }) => {
    await run(commands)

    expect(read(bob.snapshot())).toEqual(seen)
    expect([...problemsOf(ann), ...problemsOf(bob)]).toEqual([])
  })

  test('a title runs out before the action bar', async () => {
    const seen = []
    bob.observer.onFrame(() => seen.push(titles(bob.snapshot())))

    await run('title')
    await until(() => expect(titles(bob.snapshot())).toEqual([null, null, null]))

    expect(seen).toContainEqual(['{gold}Hello', 'Ann joined the game', '{red}Low {red,bold}health'])
    expect(seen).toContainEqual([null, null, '{red}Low {red,bold}health'])
  })

  test('a viewer who joins later sees the same', async () => {
    await run('rank displays')

    const cy = await join('Cy')

    await until(() => expect(tags(cy.snapshot())).toEqual([['top', 'middle', vipAnn, 'low'], ['Bob']]))
    expect(tab(cy.snapshot())).toEqual(['Bob', 'Cy', vipAnn])
    expect(problemsOf(cy)).toEqual([])
    await cy.quit()
  })

  test("the respawn of Minestom's own skin change ends the loading screen", async () => {
    await run('skin', 'Bob')

    await until(() => expect(bob.view.loading).toBeNull())
    expect(problemsOf(bob)).toEqual([])
  })

  test.each([
    // Minestom's own faults: it resets scores after removing their objective, and repeats a sidebar's teams.
    { commands: 'sidebar nosidebar', found: Array(3).fill('score-unknown-objective: warning') },
    { commands: 'sidebar sidebaragain', found: Array(3).fill('team-duplicate: warning') },
    // A plugin's, which Minestom lets through.
    { commands: 'leaveold', found: ['team-leave-non-member: disconnect'] },
    { commands: 'twoscores', found: ['objective-duplicate: disconnect'] },
    { commands: 'barerespawn', found: ['respawn-stuck-loading: error'] },
  ])('$commands is a problem', async ({ commands, found }) => {
    await run(commands)

    await until(() => expect(problemsOf(bob)).toEqual(found))
  })
})
