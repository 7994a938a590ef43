import { quoted } from '../../support/quoted.js'
import { anyString, type Limit } from '../bytes/reader.js'
import { legacyComponent } from '../components/read.js'
import type { Handler, Handlers, Packet } from '../packet.js'
import { Malformed } from '../rejections.js'
import type { NametagVisibility, TeamSettings } from '../updates.js'

const modes = { create: 0, remove: 1, update: 2, join: 3, leave: 4 }
const visibilities: readonly NametagVisibility[] = ['always', 'never', 'hideForOtherTeams', 'hideForOwnTeam']
const collisions = ['always', 'never', 'pushOtherTeams', 'pushOwnTeam']
const seeFriendlyInvisiblesBit = 0x02
const lastColorId = 15
const noColorId = 21

const shortName: Limit = { max: 16, rule: 'team-name-too-long', field: 'a team name' }
const shortMember: Limit = { max: 40, rule: 'team-member-too-long', field: 'a member' }
const legacyDisplayName: Limit = { max: 32, rule: 'team-display-name-too-long', field: 'a display name' }
const legacyPrefix: Limit = { max: 16, rule: 'team-affix-too-long', field: 'a prefix' }
const legacySuffix: Limit = { ...legacyPrefix, field: 'a suffix' }

const readTeam: Handler = (packet) => {
  const name = packet.about('team', packet.string(packet.rules.shortScoreboardNames ? shortName : anyString))
  switch (packet.i8()) {
    case modes.create:
      return { kind: 'team-create', name, settings: readSettings(packet), members: readJoining(packet) }
    case modes.remove:
      return { kind: 'team-remove', name }
    case modes.update:
      return { kind: 'team-update', name, settings: readSettings(packet) }
    case modes.join:
      return { kind: 'team-join', name, members: readJoining(packet) }
    case modes.leave:
      return { kind: 'team-leave', name, members: readMembers(packet) }
    default:
      return undefined
  }
}

export const teamHandlers: Handlers = { teams: readTeam, scoreboard_team: readTeam }

function readSettings(packet: Packet): TeamSettings {
  if (packet.rules.legacyScoreboard) return readLegacySettings(packet)
  const displayName = packet.component()
  if (packet.rules.optionalTeamColor) {
    const { prefix, suffix } = readAffixes(packet)
    const { visibility, collision } = readRules(packet)
    const colorId = packet.bool() ? readOptionalColor(packet) : noColorId
    const { seeFriendlyInvisibles } = readFlags(packet)
    return { displayName, prefix, suffix, colorId, seeFriendlyInvisibles, visibility, collision }
  }
  const { seeFriendlyInvisibles } = readFlags(packet)
  const { visibility, collision } = readRules(packet)
  const colorId = packet.varint()
  if (colorId < 0 || colorId > noColorId)
    throw new Malformed('team-color-invalid', `has the colour id ${colorId}`)
  const { prefix, suffix } = readAffixes(packet)
  return { displayName, prefix, suffix, colorId, seeFriendlyInvisibles, visibility, collision }
}

/** The client takes an id that it lacks for black. */
function readOptionalColor(packet: Packet): number {
  const colorId = packet.varint()
  return colorId >= 0 && colorId <= lastColorId ? colorId : 0
}

function readAffixes(packet: Packet): Pick<TeamSettings, 'prefix' | 'suffix'> {
  return { prefix: packet.component(), suffix: packet.component() }
}

function readLegacySettings(packet: Packet): TeamSettings {
  const displayName = legacyComponent(packet.string(legacyDisplayName))
  const prefix = legacyComponent(packet.string(legacyPrefix))
  const suffix = legacyComponent(packet.string(legacySuffix))
  const behaviour = { ...readFlags(packet), ...readRules(packet) }
  const color = packet.i8()
  return {
    displayName,
    prefix,
    suffix,
    colorId: color >= 0 && color <= lastColorId ? color : noColorId,
    ...behaviour,
  }
}

function readFlags(packet: Packet): Pick<TeamSettings, 'seeFriendlyInvisibles'> {
  return { seeFriendlyInvisibles: (packet.u8() & seeFriendlyInvisiblesBit) !== 0 }
}

function readRules(packet: Packet): Pick<TeamSettings, 'visibility' | 'collision'> {
  if (packet.rules.teamRuleIds) {
    const visibility = visibilities[packet.varint()] ?? 'always'
    return { visibility, collision: collisions[packet.varint()] ?? 'always' }
  }
  const named = packet.string()
  const visibility = visibilities.find((known) => known === named)
  return { visibility, collision: packet.rules.collisionRules ? packet.string() : undefined }
}

function readMembers(packet: Packet): string[] {
  return packet.list(() => packet.string(packet.rules.shortMembersOnRead ? shortMember : anyString))
}

/** 1.17 reads a long member, and throws when it comes to add it. Those before it have joined by then. */
function readJoining(packet: Packet): string[] {
  const members = readMembers(packet)
  if (!packet.rules.shortScoreboardNames) return members
  const index = members.findIndex((member) => member.length > shortMember.max)
  if (index < 0) return members
  packet.report(
    shortMember.rule,
    'throw',
    `has a member over ${shortMember.max} characters: ${quoted(members[index])}`,
  )
  return members.slice(0, index)
}
