name: the YAML forms of the event matchers
players: [Alice, Bob]
timeout: 1m
steps:
  - Alice: { receives: { player.join: { name: Bob } }, within: 30s }
  - Alice: { send: '42' }
  - Alice, Bob: { receives: { type: chat.message, sender: Alice, message: 42 }, within: 30s }
  - Bob: { neverReceives: [player.quit, { chat.message: { sender: Bob } }], for: 50ms }
  - Bob: { send: /kill }
  - Bob:
      receivesInOrder:
        - player.death: { self: true }
        - player.respawn
      within: 30s
