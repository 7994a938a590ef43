name: nicks are picked by clicks, from YAML
players: [Alice, Bob]
steps:
  - Alice: { send: /nickmenu }
  - Alice: { sees: { menu: [Pick a nick, Click to become Shadow, Bob] } }
  - Alice: { click: { menu: Shadow } }
  - Bob: { sees: { tab: Shadow, nametag: Shadow } }
  - Alice: { send: /nickbook }
  - Alice: { click: { book: Ghost } }
  - Bob: { sees: { tab: Ghost, nametag: Ghost } }
  - Alice: { send: /nickchat }
  - Alice: { click: { chat: Ember } }
  - Bob: { sees: { tab: Ember, nametag: Ember } }
