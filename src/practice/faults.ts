/** The ways in which the practice server can be told to misbehave. The first are named for the audit's surfaces. */
export const faultDescriptions = {
  tab: 'The list name has the real name after the nick.',
  nametag: 'A team suffix puts the real name on the nametag.',
  sidebar: "The sidebar's title names who is nicked.",
  header: "The tab list's header names who is nicked.",
  bossbar: 'A boss bar names who is nicked (1.9 and later).',
  title: 'A title shows the real name when the player nicks or chats.',
  actionbar: 'The action bar shows the real name when the player nicks or chats.',
  chat: 'Whispers, and join, quit, death and advancement lines, use the real name.',
  hover: 'The name in chat shows the real name on hover.',
  click: 'A click on the name in chat suggests a whisper to the real name.',
  insertion: 'A shift-click on the name in chat inserts the real name.',
  profile: 'The tab entry has the real profile name under its list name.',
  team: 'The real name stays a member of its rank team.',
  score: 'The real name keeps its score.',
  suggestion: 'Command completions offer the real name.',
  skin: 'The nick wears the real skin, whose value names its owner.',
  uuid: 'The nick keeps the offline UUID of the real name.',
  status: "The server list's sample has the real name.",
  'whisper-reply': 'A whisper to the real name gets another reply than one to an absent player.',
  'vanish-entry': 'A vanished player keeps their tab entry.',
  'vanish-entity': 'A vanished player keeps their entity.',
  'vanish-waypoint': 'A vanished player stays on the locator bar (1.21.6 and later).',
  'vanish-suggestion': 'Command completions offer a vanished player.',
  'vanish-count': 'A vanished player counts as online in the server list, the sidebar and /list.',
  'stale-nametag': 'The entity is not spawned again, so the nametag keeps the old name.',
  flicker: 'Just after a nick, the tab row and the nametag go away for three ticks.',
  'false-success': '/nick says that it worked and changes nothing.',
  'false-renick': 'A second /nick says that it worked, and the first nick stays.',
  'false-unnick': 'Taking a nick off is confirmed, and the nick stays.',
  'lost-nick': 'The nick is lost when the player quits.',
  'open-commands': 'Anyone may use any command.',
  'chat-tags': 'MiniMessage tags typed in chat take effect, click actions included.',
  'nick-tags': 'MiniMessage tags in a nick take effect, click actions included.',
  'kicking-packet': 'A nick sends a profile name of over 16 characters, which disconnects a vanilla client.',
} as const

/** A named misbehaviour of the practice server. */
export type Fault = keyof typeof faultDescriptions

export const faultNames = Object.keys(faultDescriptions) as [Fault, ...Fault[]]
