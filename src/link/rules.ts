import { resolveRules, type VersionRule } from '../support/game-version.js'

const versionRules = {
  movesTickThePlayer: {
    until: '1.8.9',
    why: 'The server updates health and equipment only when a move arrives. A move also confirms a teleport.',
  },
  shortChat: { until: '1.10.2', why: 'A chat message holds 100 characters, not 256.' },
  namespacedChannels: {
    since: '1.13',
    why: 'MC|Brand and REGISTER became minecraft:brand and minecraft:register.',
  },
  confirmsClicks: { until: '1.16.5', why: 'The server ignores clicks until a rejected one is acknowledged.' },
  partialChunks: { until: '1.16.5', why: 'A chunk packet may replace only some sections.' },
  signedChat: { since: '1.19', why: 'Chat and commands have packets of their own, with signatures.' },
  keySignsUuid: { since: '1.19.1', why: "Mojang's signature of a chat key covers the player's UUID." },
  chatSessions: { since: '1.19.3', why: 'A client acknowledges signed messages by a window of the last 20.' },
  configuration: { since: '1.20.2', why: 'A configuration phase comes between login and play.' },
  packsReportDownload: {
    since: '1.20.3',
    why: 'A client reports a resource pack as downloaded, then loaded.',
  },
  registriesOneByOne: { since: '1.20.5', why: 'Each registry has a packet of its own.' },
  bareCommands: {
    since: '1.20.5',
    why: 'An unsigned command acknowledges nothing, and holds 32,767 characters.',
  },
  hashedItems: { since: '1.21.5', why: 'A click describes items by hash, and an empty one is left out.' },
  chatHasGlobalIndex: { since: '1.21.5', why: 'Player chat starts with a running number.' },
  commandChecksumIsSigned: {
    since: '1.21.11',
    until: '1.21.11',
    why: 'minecraft-data types that byte as i8 here alone.',
  },
  sneaksByInput: { since: '1.21.6', why: 'Sneaking moved from entity actions to the input packet.' },
} satisfies Record<string, VersionRule>

export type Rules = Readonly<Record<keyof typeof versionRules, boolean>>

export const rulesFor = (gameVersion: string): Rules => resolveRules(versionRules, gameVersion)
