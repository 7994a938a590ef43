name: an invalid name is refused and changes nothing
players: [Alice, Bob]
steps:
  - Bob: { sees: { tab: Alice } }
  - Alice: { send: /nick no-dashes }
  - Alice: { sees: { chat: is not a valid Minecraft username } }
  - Bob: { never: { tab: no-dashes, nametag: no-dashes }, for: 500ms }
  - Bob: { sees: { tab: Alice, nametag: Alice } }
