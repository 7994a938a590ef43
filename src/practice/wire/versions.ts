import minecraftData from 'minecraft-data'
import { UsageError } from '../../support/errors.js'
import { resolveRules, type VersionRule } from '../../support/game-version.js'

/** One release for each protocol that the server speaks. */
export const spokenVersions: readonly string[] = `
  1.8.8 1.9.4 1.10.2 1.11.2 1.12.2 1.13.2 1.14.4 1.15.2 1.16.5 1.17.1 1.18.2 1.19 1.19.2 1.19.3 1.19.4
  1.20.1 1.20.2 1.20.4 1.20.6 1.21.1 1.21.3 1.21.4 1.21.5 1.21.6 1.21.8 1.21.9 1.21.11 26.1 26.2`
  .trim()
  .split(/\s+/)

/** Most differences need no rule: the serializer ignores a field that a version lacks. */
const practiceRules = {
  oldTeamPacket: { until: '1.8.8', why: 'The library names the team packet differently.' },
  fixedPointPositions: { until: '1.8.8', why: 'Entity positions are in 32nds of a block.' },
  offhand: { since: '1.9', why: 'The second hand moved the armour slots up by one.' },
  bossBars: { since: '1.9', why: 'Before, only a wither or a dragon could show a bar.' },
  advancements: { since: '1.12', why: 'They replaced achievements.' },
  legacyScoreboard: { until: '1.12.2', why: 'Team and objective texts are short strings with § codes.' },
  commandTree: { since: '1.13', why: 'The client knows the commands, and suggestions carry a range.' },
  namespacedChannels: { since: '1.13', why: 'MC|Brand became minecraft:brand.' },
  splitPackets: { since: '1.17', why: 'Each title and combat action got a packet of its own.' },
  playerChat: { since: '1.19', why: 'Chat names its sender and a chat type, apart from system messages.' },
  oneWhisperType: { since: '1.19', until: '1.19', why: 'Only an incoming whisper has a chat type.' },
  infoFlags: { since: '1.19.3', why: 'Player info carries a set of actions; removal is its own packet.' },
  namedMetadataTypes: { since: '1.19.4', why: 'The library names metadata types instead of numbering them.' },
  configuration: { since: '1.20.2', why: 'Registries arrive in a phase between login and play.' },
  playersAreEntities: { since: '1.20.2', why: 'Players spawn by the packet of every other entity.' },
  nbtText: { since: '1.20.3', why: 'Components travel as NBT instead of JSON.' },
  scoreReset: { since: '1.20.3', why: 'Removing a score is its own packet.' },
  waitsForChunks: { since: '1.20.3', why: 'The loading screen stays until a game event arrives.' },
  registryPerPacket: { since: '1.20.5', why: 'Each registry has its own packet, and ids follow its order.' },
  chatTypeHolder: { since: '1.21', why: 'A chat type is a registry id or an inline definition.' },
  teamRuleIds: { since: '1.21.5', why: 'Nametag visibility and collision are numbers instead of names.' },
  namedTeamModes: { since: '1.21.6', why: 'The library names team modes instead of numbering them.' },
  waypoints: { since: '1.21.6', why: 'The locator bar shows other players.' },
} satisfies Record<string, VersionRule>

export type PracticeRules = Readonly<Record<keyof typeof practiceRules, boolean>>

export const rulesFor = (gameVersion: string): PracticeRules => resolveRules(practiceRules, gameVersion)

export function protocolOf(gameVersion: string): number | undefined {
  const releases = minecraftData.versionsByMinecraftVersion.pc
  return Object.hasOwn(releases, gameVersion) ? releases[gameVersion]?.version : undefined
}

export function versionSpeaking(protocol: number | undefined): string | undefined {
  return spokenVersions.find((version) => protocolOf(version) === protocol)
}

/** The spoken release that shares a protocol with this one: 1.21.10 gives 1.21.9. */
export function spokenVersionOf(gameVersion: string): string {
  const spoken = versionSpeaking(protocolOf(gameVersion))
  if (spoken) return spoken
  throw new UsageError(
    `The practice server does not speak version "${gameVersion}". Use one of: ${spokenVersions.join(', ')}.`,
  )
}
