import { holdsOn, type VersionRule } from '../../support/game-version.js'
import { quoted } from '../../support/quoted.js'
import type { Component } from '../../text/component.js'
import { draw, slots, type Team, type View } from '../../view/index.js'
import type { Clue, LeakSurface } from './leak.js'
import type { Secret } from './secret.js'

const completesProfileNames: VersionRule = {
  since: '1.13',
  why: 'The client completes names in chat from its tab entries.',
}

const hidden = (surface: LeakSurface, evidence: string, ...repeats: LeakSurface[]): Clue => ({
  surface,
  visible: false,
  evidence,
  repeats,
})

/** The leaks in what a client holds and does not draw. */
export function* leaksOffScreen(secret: Secret, view: View): Generator<Clue> {
  yield* leaksInProfiles(secret, view)
  yield* leaksOnScoreboard(secret, view)
  for (const word of view.chatCompletions) {
    if (secret.isIn(word))
      yield { surface: 'suggestion', visible: true, evidence: `chat completes to ${quoted(word)}` }
  }
  for (const id of view.waypoints.keys()) {
    if (secret.isUuid(id)) yield hidden('uuid', 'a waypoint has the real UUID')
    if (secret.isIn(id)) yield hidden('waypoint', `a waypoint is named ${quoted(id)}`)
  }
}

function* leaksInProfiles(secret: Secret, view: View): Generator<Clue> {
  const visible = holdsOn(completesProfileNames, view.client.gameVersion)
  for (const { uuid, profile, listName } of view.players.values()) {
    const entry = (): string => `the tab entry ${quoted(profile.name)}`
    if (secret.isIn(profile.name))
      yield {
        surface: 'profile',
        visible,
        evidence: `a tab entry has the profile name ${quoted(profile.name)}`,
      }
    if (secret.isUuid(uuid)) yield hidden('uuid', `${entry()} has the real UUID, ${uuid}`)
    if (secret.isInSkin(profile.properties))
      yield {
        surface: 'skin',
        visible: true,
        evidence: `${entry()} wears the real skin, which names its owner`,
      }
    if (isInComponent(secret, view, listName))
      yield hidden('tab', `${entry()} has it in an undrawn list name`, 'tab')
  }
  for (const { uuid, profile } of view.entities.values()) {
    const entry = view.players.get(uuid ?? '')
    if (!profile || entry?.profile === profile) continue
    if (secret.isIn(profile.name))
      yield hidden('profile', `an entity was spawned as ${quoted(profile.name)}`, 'nametag')
    if (!entry && secret.isUuid(uuid)) yield hidden('uuid', 'an entity has the real UUID')
  }
}

function* leaksOnScoreboard(secret: Secret, view: View): Generator<Clue> {
  for (const team of view.teams.values()) {
    const { prefix, suffix, displayName } = team.settings
    const member = team.members.find((name) => secret.isIn(name))
    const which = (): string => `the team ${quoted(team.name)}`
    if (member !== undefined) yield hidden('team', `${which()} has the member ${quoted(member)}`)
    if (isInTeamName(secret, team)) yield hidden('team', `${which()} has it in its name`)
    else if ([prefix, suffix, displayName].some((text) => isInComponent(secret, view, text))) {
      yield hidden(
        'team',
        `${which()} has it in its prefix, suffix or display name`,
        'tab',
        'nametag',
        'sidebar',
      )
    }
  }
  for (const { name, scores } of view.objectives.values()) {
    const holder = scores.findKey((_, key) => secret.isIn(key))
    const isSidebar = view.slots.some(
      (shown, slot) => shown === name && slot !== slots.list && slot !== slots.belowName,
    )
    if (holder !== undefined)
      yield hidden(
        'score',
        `the objective ${quoted(name)} has a score for ${quoted(holder)}`,
        ...(isSidebar ? ['sidebar' as const] : []),
      )
  }
}

const isInComponent = (secret: Secret, view: View, component: Component | null): boolean =>
  component !== null && secret.isIn(draw(view, component))

/** Sorting plugins join a key to the name, as in TAB's `6AliceA`. So here it need not be a whole word. */
function isInTeamName({ name: realName }: Secret, { name, members }: Team): boolean {
  const wanted = realName.toLowerCase()
  const start = name.toLowerCase().indexOf(wanted)
  if (start < 0) return false
  // A key may go on in hex digits, but other small letters make it a different word, as in `Malice`.
  const isOtherWord =
    /\p{L}\p{Ll}$/u.test(name.slice(0, start + 1)) || /^[g-z]/.test(name.slice(start + wanted.length))
  return (
    !isOtherWord &&
    !members.some((member) => member.length > wanted.length && member.toLowerCase().includes(wanted))
  )
}
