name: a nicked player can still be heard
players: [Alice, Bob]
steps:
  - Alice: { nick: Wanderer }
  - Alice: { send: good evening }
  - Bob: { sees: { chat: good evening } }
cleanUp:
  - Alice: { unnick: true }
