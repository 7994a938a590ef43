name: chat shows the nick
players: [Alice, Bob]
steps:
  - Alice: { send: /nick Shadow }
  - Bob: { sees: { tab: Shadow, nametag: Shadow } }
  - Alice: { send: hello }
  - Bob: { sees: { chat: '<Shadow> hello' } }
  - Bob: { never: { chat: Alice }, for: 500ms }
