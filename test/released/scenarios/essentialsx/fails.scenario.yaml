name: 'fails: essentialsx in YAML'
practice: { style: essentialsx }
players: [Alice, Bob]
steps:
  - Alice: { nick: Shadow }
  - Alice: { send: good day }
  - Bob: { never: { chat: Shadow }, for: 1s }
