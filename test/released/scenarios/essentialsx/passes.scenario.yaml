name: 'passes: essentialsx in YAML'
practice: { style: essentialsx }
players: [Alice, Bob]
steps:
  - Alice: { nick: Shadow }
  - Bob: { realName: { of: Shadow, is: Alice } }
  - Alice: { send: good day }
  - Bob: { sees: { chat: good day }, receives: chat.message }
  - Alice: { unnick: true }
  - Alice, Bob: { never: { chat: Ghost }, for: 200ms }
  - Alice: { quit: true }
  - Bob: { stopsSeeing: { tab: Alice } }
