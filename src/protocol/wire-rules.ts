import { resolveRules, type VersionRule } from '../support/game-version.js'

const sessionRules = {
  textUuidAtLogin: { until: '1.15.2', why: 'Login success spells out the UUID.' },
  propertiesAtLogin: { since: '1.19', why: 'Login success carries the profile properties.' },
  strictErrorsFlag: {
    since: '1.20.5',
    until: '1.21.1',
    why: 'The server chooses whether a throw disconnects.',
  },
  byteDimension: { until: '1.8.9', why: 'The login packet holds the dimension in one byte.' },
  difficultyAtSpawn: { until: '1.13.2', why: 'Login and respawn carry the difficulty.' },
  viewDistanceAtLogin: { since: '1.14', why: 'The server tells its view distance.' },
  seedAtSpawn: { since: '1.15', why: 'Login and respawn carry a hashed seed, login a respawn screen flag.' },
  worldKeys: { since: '1.16', why: 'A world has a key in place of a dimension number.' },
  inlineDimensionType: { until: '1.18.2', why: 'The dimension type is sent whole, as NBT.' },
  simulationDistance: { since: '1.18', why: 'The server tells its simulation distance.' },
  deathLocation: { since: '1.19', why: 'Login and respawn carry where the player last died.' },
  keptDataFlags: { since: '1.19.3', why: 'A respawn keeps attributes and entity data by separate bits.' },
  portalCooldown: { since: '1.20', why: 'Login and respawn carry the portal cooldown.' },
  configurationPhase: {
    since: '1.20.2',
    why: 'Registries come before play; login and respawn share a tail.',
  },
  registryPerPacket: { since: '1.20.5', why: 'Each registry has a packet, and dimension types have ids.' },
  secureChatAtLogin: { since: '1.20.5', why: 'The login packet tells whether secure chat is enforced.' },
  seaLevel: { since: '1.21.2', why: 'Login and respawn carry the sea level.' },
  sessionIdAtLogin: { since: '26.2', why: 'Login success ends in the UUID of the session.' },
  onlineModeAtLogin: { since: '26.2', why: 'The login packet tells whether the server is in online mode.' },
  teleportIds: { since: '1.9', why: 'A teleport has an id to confirm.' },
  dismountFlag: { since: '1.17', until: '1.19.3', why: 'A teleport says whether to leave the vehicle.' },
  teleportVelocity: { since: '1.21.2', why: 'Teleports carry a velocity and 32 bits of flags.' },
  plainDeathMessage: { until: '1.8.9', why: 'The death message is a plain string.' },
  killerInDeath: { until: '1.19.4', why: 'The death packet names the killer.' },
  chunkWaitEvent: { since: '1.20.3', why: 'A game event ends the loading screen.' },
  suggestionRanges: { since: '1.13', why: 'Suggestions have a request id, a range and tooltips.' },
} satisfies Record<string, VersionRule>

const textRules = {
  lenientJson: { until: '1.8.9', why: 'Gson reads components leniently: quotes are optional.' },
  shortComponents: { until: '1.12.2', why: 'Component JSON holds 32,767 characters; later 262,144.' },
  badSpecifierThrows: { until: '1.14.4', why: 'A translation with a specifier other than %s throws.' },
  keybindComponents: { since: '1.12', why: 'A component can name a key binding.' },
  nbtPathComponents: { since: '1.14', why: 'A component can be a path into NBT.' },
  richStyles: { since: '1.16', why: 'Hex colours, fonts and hover contents exist.' },
  namelessNbt: { since: '1.20.2', why: 'The root of NBT has no name.' },
  nbtComponents: { since: '1.20.3', why: 'Components are NBT, read by a codec that refuses bad styles.' },
  snakeCaseEvents: { since: '1.21.5', why: 'Events are click_event and hover_event, with checked values.' },
  dialogClicks: { since: '1.21.6', why: 'A click can show a dialog or send a custom action.' },
  objectComponents: { since: '1.21.9', why: 'A component can be a sprite or a head.' },
} satisfies Record<string, VersionRule>

const tabAndScoreRules = {
  keysInPlayerInfo: { since: '1.19', until: '1.19.2', why: 'An added player brings a public key.' },
  playerActionBits: { since: '1.19.3', why: 'One player info packet holds several actions.' },
  propertyLimits: { since: '1.20.5', why: 'Profile properties are limited in number and length.' },
  listOrder: { since: '1.21.2', why: 'An entry has a list order.' },
  hatInPlayerInfo: { since: '1.21.4', why: 'An entry has a hat flag.' },
  collisionRules: { since: '1.9', why: 'A team has a collision rule.' },
  legacyScoreboard: { until: '1.12.2', why: 'Team and objective texts are short legacy strings.' },
  shortMembersOnRead: { until: '1.16.5', why: 'Reading a team member over 40 characters fails.' },
  shortScoreboardNames: { until: '1.17.1', why: 'Teams and objectives hold 16 characters, holders 40.' },
  wideDisplaySlot: { since: '1.20.2', why: 'The display slot is a varint.' },
  numberFormats: { since: '1.20.3', why: 'Scores have display names, formats and a reset packet.' },
  teamRuleIds: { since: '1.21.5', why: 'Visibility and collision are ids in place of strings.' },
  optionalTeamColor: {
    since: '26.2',
    why: "A team's texts come first, and it has one of 16 colours or none.",
  },
} satisfies Record<string, VersionRule>

const entityRules = {
  fixedPointEntities: {
    until: '1.8.9',
    why: 'Positions count 32nds of a block, and only players have UUIDs.',
  },
  packedMetadata: { until: '1.8.9', why: 'Type and index share a byte, and indexes have gaps.' },
  ridingByAttach: { until: '1.8.9', why: 'The attach packet seats a rider; later it only leashes.' },
  offhand: { since: '1.9', why: 'There is a second hand, and equipment slots count it.' },
  glowing: { since: '1.9', why: 'Entities can glow.' },
  byteMobTypes: { until: '1.10.2', why: 'A mob type is one byte.' },
  namedPaintings: { until: '1.12.2', why: 'A painting is spawned by its title.' },
  objectTypes: { until: '1.13.2', why: 'Objects have type ids of their own, apart from mobs.' },
  tameOcelots: { until: '1.13.2', why: 'Cats are tamed ocelots.' },
  metadataAtSpawn: { until: '1.14.4', why: 'Mobs and players spawn with their metadata.' },
  checkedMetadataTypes: { since: '1.14', why: 'Metadata of the wrong type throws.' },
  heightLastInBlockPosition: { since: '1.14', why: 'A block position packs x, z, y; before, x, y, z.' },
  equipmentLists: { since: '1.16', why: 'One packet equips several slots.' },
  headYawAtSpawn: { since: '1.19', why: 'Mobs and objects share a spawn packet.' },
  metadataKeys: { since: '1.19.4', why: 'minecraft-data names the metadata indexes and types.' },
  checkedMetadataIndexes: { since: '1.20.5', why: 'Metadata that the entity lacks throws.' },
  inlineVariants: { since: '1.21', why: 'A variant id of 0 may announce the variant itself.' },
  packedVelocity: { since: '1.21.9', why: 'Velocity has a variable length, and precedes the angles.' },
  distanceAttributes: {
    since: '26.2',
    why: 'Attributes say how far away a name and the line below it show.',
  },
} satisfies Record<string, VersionRule>

const chatRules = {
  actionBarInTitles: { since: '1.11', why: 'The title packet can set the action bar.' },
  chatSender: { since: '1.16', why: 'A chat packet names its sender.' },
  firstSignedChat: {
    since: '1.19',
    until: '1.19',
    why: 'Chat types say where a message goes, system ones too.',
  },
  chatChainedBySignature: {
    since: '1.19.1',
    until: '1.19.2',
    why: 'A message cites the signature before it.',
  },
  invalidChatDisconnects: {
    until: '1.20.1',
    why: 'Chat that fails validation disconnects; later it is a line.',
  },
  secureChatInServerData: {
    since: '1.19.1',
    until: '1.20.4',
    why: 'Server data ends in the secure chat flag.',
  },
  inlineChatTypes: { since: '1.21', why: 'A chat type is its id plus one, or zero and the type itself.' },
  globalChatIndex: { since: '1.21.5', why: 'Player chat is numbered.' },
} satisfies Record<string, VersionRule>

const itemRules = {
  itemDamage: { until: '1.12.2', why: 'An item is a short id and a variant, and its name a legacy string.' },
  legacyLore: { until: '1.13.2', why: 'Lore lines are legacy strings.' },
  namedMenuTypes: { until: '1.13.2', why: 'A menu has a type name and a slot count.' },
  menuStateIds: { since: '1.17.1', why: 'Menu contents carry a state id and the item on the cursor.' },
  itemComponents: { since: '1.20.5', why: 'Items have data components in place of NBT.' },
  wideWindowIds: { since: '1.21.2', why: 'A window id is a varint in every packet.' },
  wideHeldSlot: { since: '1.21.4', why: 'The held slot is a varint.' },
  resolvableProfiles: { since: '1.21.9', why: "A head's owner is partial or complete, with a skin patch." },
} satisfies Record<string, VersionRule>

const worldRules = {
  signPacket: { until: '1.8.9', why: "A sign's text has a packet of its own, and is not in its chunk." },
  partialChunks: { until: '1.16.5', why: 'A chunk packet may replace only some sections.' },
  heightmaps: { since: '1.14', why: 'A chunk carries heightmaps.' },
  fixedChunkBiomes: {
    since: '1.15',
    until: '1.15.2',
    why: 'A whole chunk has 1,024 biomes before its blocks.',
  },
  listedChunkBiomes: { since: '1.16', until: '1.17.1', why: 'Those biomes are a list of varints.' },
  changesBySection: { since: '1.16', why: 'Block changes are grouped by section, and packed.' },
  lightFlagInChanges: { until: '1.19.4', why: "A section's changes say whether to update light." },
  packedBlockEntities: { since: '1.18', why: "A block entity's place and type come before its data." },
  twoSidedSigns: { since: '1.20', why: 'A sign has a front and a back.' },
  unloadNamesZFirst: { since: '1.20.2', why: 'The chunk to unload is one long, with z in its high half.' },
  nbtSignText: { since: '1.21.5', why: "A sign's lines are components, no longer strings of JSON." },
  heightmapLists: { since: '1.21.5', why: 'Heightmaps are a list, no longer NBT.' },
  mapTrackingFlag: { since: '1.9', until: '1.16.5', why: 'A map says whether it tracks players.' },
  namedMarkers: { since: '1.13', why: "A map's marker can have a name." },
  lockedMaps: { since: '1.14', why: 'A map says whether it is locked.' },
  optionalMarkers: { since: '1.17', why: 'A map packet may leave the markers as they are.' },
  soundCategories: { since: '1.9', why: 'A sound has a category.' },
  bytePitch: { until: '1.9.4', why: "A sound's pitch is one byte." },
  soundSeeds: { since: '1.19', why: 'A sound has a seed.' },
  inlineSounds: { since: '1.19.3', why: 'A sound is its id plus one, or zero and its name.' },
  soundIdsUnknown: { since: '1.19.3', until: '1.19.4', why: 'minecraft-data has no list of their sounds.' },
  soundsOfNextRelease: {
    since: '1.20.5',
    until: '1.20.6',
    why: "minecraft-data gives 1.20.4's sounds. They are those of 1.21, without four.",
  },
} satisfies Record<string, VersionRule>

const wireRules = {
  ...worldRules,
  ...sessionRules,
  ...textRules,
  ...tabAndScoreRules,
  ...entityRules,
  ...chatRules,
  ...itemRules,
}

/** How one version lays out and checks its packets. */
export type WireRules = Readonly<Record<keyof typeof wireRules, boolean>>

export const wireRulesFor = (gameVersion: string): WireRules => resolveRules(wireRules, gameVersion)
