name: 'fails: nicked in YAML'
practice: { style: nicked }
players: [Alice, Bob]
steps:
  - Alice: { nick: Shadow }
  - Alice: { send: good day }
  - Bob: { never: { chat: Shadow }, for: 1s }
