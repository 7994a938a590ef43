import { type Deeds, type Draft, type DraftStep, type Sights, stepOf } from '../writer/draft.js'
import type { PluginFacts, Place, Showing } from './facts.js'

const sights = (on: readonly Place[], name: string): Sights | undefined =>
  on.length > 0 ? Object.fromEntries(on.map((place) => [place, name])) : undefined

/**
 * Scenarios that expect what the plugin was seen to do, by the stem of each one's file. Each starts from the real
 * name, so that a nick which was left over cannot pass for a new one, and each takes a nick and takes it off.
 * Without the dialect they send the commands as plain text.
 */
export function scenariosFor(facts: PluginFacts, hasDialect: boolean): Record<string, Draft> {
  const { player, viewer, nick, commands, persists, undone } = facts
  const usesActions = hasDialect && facts.shows.length > 0
  // The action would fail on a place that was already known to keep the nick.
  const undoesAll = facts.nicked.on.every((place) => undone?.aloneOn.includes(place))
  const does = (deeds: Deeds): DraftStep => stepOf(player, deeds)
  const greetings = ['good day', 'nice weather', 'well met', 'fine by me', 'see you around']
  let greeted = 0

  const sees = ({ on, aloneOn }: Showing, name: string, other?: string): DraftStep[] => {
    const standing = on.filter((place) => place !== 'chat')
    const alone = aloneOn.filter((place) => place !== 'chat')
    const never = other === undefined ? undefined : sights(aloneOn, other)
    const stopsSeeing = other === undefined ? undefined : sights(alone, other)
    const speaks = on.includes('chat')
    return [
      ...(standing.length > 0 ? [stepOf(viewer, { sees: sights(standing, name), stopsSeeing })] : []),
      ...(speaks ? [does({ send: greetings[greeted++ % greetings.length] })] : []),
      ...(speaks ? [stepOf(viewer, { sees: { chat: name } })] : []),
      ...(never ? [stepOf(viewer, { never, ...(never.chat && { since: 'action' }) })] : []),
    ]
  }
  const only = ({ on, aloneOn }: Showing, wanted = facts.nicked.on): Showing => ({
    on: on.filter((place) => wanted.includes(place)),
    aloneOn: aloneOn.filter((place) => wanted.includes(place)),
  })
  const sendNick = { send: commands.nick.replaceAll('{nick}', nick) }
  const takeNick = (): DraftStep[] => [
    does(usesActions ? { nick } : sendNick),
    ...sees(facts.nicked, nick, player),
  ]
  const takeOff = (): DraftStep[] =>
    undone
      ? [
          does(usesActions && undoesAll ? { unnick: true } : { send: commands.unnick }),
          ...sees(only(undone), player, nick),
        ]
      : []
  const rejoin = (name: string): DraftStep[] => [stepOf(name, { quit: true }), { join: [name] }]
  const cleanUp = undone && [
    { join: [player] },
    ...(facts.undoToggles ? [does(sendNick)] : []),
    does({ send: commands.unnick }),
  ]
  const draft = (name: string, middle: () => DraftStep[] = () => []): Draft => ({
    name,
    players: [player, viewer],
    steps: [...sees(only(facts.before), player), ...takeNick(), ...middle(), ...takeOff()],
    cleanUp,
  })

  const drafts: Record<string, Draft> = {
    'nick-shows': draft(undone ? 'A nick shows until it is taken off' : 'A nick shows'),
    'nick-rejoin': draft(persists ? 'A nick outlasts a quit' : 'A nick ends at a quit', () => [
      ...rejoin(player),
      ...(persists
        ? sees(facts.rejoined, nick, player)
        : [...sees(only(facts.rejoined), player, nick), ...takeNick()]),
    ]),
  }
  if (facts.late.on.length > 0)
    drafts['nick-late-viewer'] = draft('A player who joins later sees the nick', () => [
      ...rejoin(viewer),
      ...sees(facts.late, nick, player),
    ])
  if (hasDialect && commands.realName !== undefined)
    drafts['nick-real-name'] = draft('The plugin tells who is behind a nick', () => [
      does({ realName: { of: nick, is: player } }),
    ])
  return drafts
}
