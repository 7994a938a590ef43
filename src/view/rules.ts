import { resolveRules, type VersionRule } from '../support/game-version.js'

const tabRules = {
  tabHasListOrder: { since: '1.21.2', why: 'The list order is the first sort key; higher comes first.' },
  tabFoldsNameCase: { since: '1.13', why: 'Profile names sort without regard to letter case.' },
  entriesStartUnlisted: { since: '1.19.3', why: 'A new entry stays out of the tab list until it is listed.' },
  reAddReplacesEntry: { until: '1.19', why: 'Adding a known UUID replaces the entry, name and skin too.' },
  reAddOverwritesFields: {
    until: '1.19.2',
    why: 'An add carries the game mode, ping and list name. From 1.19.3 each is an action of its own.',
  },
  unknownPlayerWarns: { since: '1.19.3', why: 'An update for an unknown UUID is logged.' },
  hatFollowsEntry: { since: '1.21.4', why: "The hat follows the entry's flag, not the entity's skin parts." },
  skinsNeedSignature: { since: '1.20.2', why: "Other players' unsigned skins give way to a default skin." },
  heartsHaveWholePixels: { since: '1.13', why: "A heart's width is rounded down, so fewer fit." },
  emptyHeaderIsRemoved: { since: '1.12', why: 'Older clients draw a blank line for an empty header.' },
} satisfies Record<string, VersionRule>

const nametagRules = {
  playersCollide: { since: '1.9', why: 'Players push each other, unless their teams say otherwise.' },
  teamsDecorateMobs: { since: '1.9', why: 'Team formatting and visibility apply to more than players.' },
  petsKeepOwnTeam: { since: '1.21.5', why: "A pet takes its owner's team only when it is on none itself." },
  teamTagsNeedPerceiving: { since: '1.9', why: 'In 1.8 an invisible player on a team keeps the tag.' },
  sneakingHidesBelowName: { until: '1.8.9', why: 'A sneaking player is drawn with the name alone.' },
  unnamedObjectsShowType: {
    since: '1.20.3',
    why: 'A non-living entity needs only the visible flag, and shows its type when it has no name.',
  },
  belowNameOnEveryEntity: {
    since: '26.1',
    why: 'The below-name line is drawn under every name, holograms included (MC-307012).',
  },
  belowNameNeedsScore: {
    since: '26.2',
    why: 'An entity with no score has no below-name line, in place of a 0.',
  },
  passengersSitOnTop: { since: '1.20.2', why: "The seat moved from three quarters of a vehicle's height." },
  crouchingByPose: { since: '1.14', why: 'The pose, not the sneaking flag, lowers a player.' },
  entitiesGlow: { since: '1.9', why: 'The glowing flag draws an outline.' },
  glowFollowsPrefix: {
    until: '1.12.2',
    why: "The outline has the prefix's last colour code, not the team's colour.",
  },
  bossBarsComeFromMobs: { until: '1.8.9', why: 'The bar belongs to a wither or dragon; it has no packet.' },
  spawnWithoutEntryThrows: { until: '1.18.2', why: 'From 1.19 it is only logged.' },
  unknownVehicleWarns: { since: '1.9', why: 'Passengers for an unknown entity are logged.' },
  entityUuidsAreUnique: { since: '1.17', why: 'A second entity with a live UUID is not registered.' },
} satisfies Record<string, VersionRule>

const scoreboardRules = {
  teamTextsAreOneString: {
    until: '1.12.2',
    why: "Prefix, name and suffix are joined, so codes bleed rightwards and the team's colour is unused.",
  },
  duplicateTeamThrows: { until: '1.17.1', why: 'From 1.18 the packet updates the existing team.' },
  unknownTeamThrows: { until: '1.17', why: 'From 1.17.1 it is only logged.' },
  joiningUnknownTeamIsSilent: { until: '1.12.2', why: 'The client checks the name and does nothing.' },
  unknownObjectiveThrows: { until: '1.12.2', why: 'From 1.13 updating or removing one does nothing.' },
  scoreInUnknownObjectiveWarns: { since: '1.20.2', why: 'Older clients store it where nothing draws it.' },
  resetInUnknownObjectiveClearsAll: {
    since: '1.13',
    until: '1.20.2',
    why: 'An unknown objective is taken for none, which means every objective.',
  },
  resetInUnknownObjectiveWarns: { since: '1.20.3', why: 'The reset-score packet checks the name.' },
  badSlotThrows: { until: '1.20.1', why: 'From 1.20.2 a slot outside 0 to 18 means the tab list.' },
  hiddenHoldersCostLines: {
    until: '1.20.2',
    why: 'An overfull sidebar is cut by its count of all holders, hidden ones too.',
  },
  emptySidebarShowsTitle: { since: '1.20.3', why: 'Older clients draw nothing without a line.' },
  drawingCreatesScores: {
    until: '1.20.2',
    why: 'Drawing a missing list or below-name score stores a 0, which a sidebar then lists.',
  },
} satisfies Record<string, VersionRule>

const sessionRules = {
  loginClearsScoreboard: {
    until: '1.20.4',
    why: 'The scoreboard belonged to the world, not the connection.',
  },
  reconfiguringClearsChat: { until: '1.20.4', why: 'From 1.20.5 the history is carried over.' },
  reconfiguringClearsTitle: { since: '1.21.4', why: 'The title and its timings go with the world.' },
  throwsMayDisconnect: { since: '1.20.5', why: 'Login success says whether a failed packet ends the game.' },
  throwsDisconnect: { since: '1.21.2', why: 'A failed packet always ends in "Network Protocol Error".' },
  everyRespawnLoads: {
    since: '1.20.3',
    why: 'Every respawn opens the loading screen, until the game event "start waiting for chunks".',
  },
} satisfies Record<string, VersionRule>

const messageRules = {
  chatActionBarLosesStyle: { until: '1.15.2', why: 'An action bar in a chat packet keeps only raw § codes.' },
  unknownSenderDisconnects: { since: '1.19.3', until: '1.20.2', why: 'The sender must have a tab entry.' },
  unknownSenderShowsError: { since: '1.20.3', why: 'The content gives way to "Chat validation error".' },
  secureChatNeedsSession: {
    since: '1.19.3',
    why: 'With secure chat enforced, a sender needs a chat session.',
  },
  invalidChatDisconnects: { until: '1.20.1', why: 'From 1.20.2 the line shows an error instead.' },
  chatIsIndexed: { since: '1.21.5', why: 'Player chat is numbered from 0 after each login packet.' },
} satisfies Record<string, VersionRule>

const textRules = {
  textIsOneLegacyString: {
    until: '1.15.2',
    why: "Text is drawn from one string of § codes: §r means the surface's default, and hex colours are lost.",
  },
  everyPieceResets: {
    until: '1.12.2',
    why: 'A reset follows each piece, so codes never bleed between them.',
  },
  emptyPiecesReset: { until: '1.11.2', why: 'Even a piece with no text is followed by a reset.' },
  unknownCodeIsWhite: { until: '1.12.2', why: 'From 1.13 an unknown § code does nothing.' },
  missingArgumentShowsTemplate: { since: '1.19.4', why: 'Older clients put nothing in its place.' },
} satisfies Record<string, VersionRule>

/** Every way in which clients differ in what they draw or reject. A new game version changes only this file. */
export const versionRules = {
  ...tabRules,
  ...nametagRules,
  ...scoreboardRules,
  ...sessionRules,
  ...messageRules,
  ...textRules,
}

export type Rules = Readonly<Record<keyof typeof versionRules, boolean>>

export const rulesFor = (gameVersion: string): Rules => resolveRules(versionRules, gameVersion)
