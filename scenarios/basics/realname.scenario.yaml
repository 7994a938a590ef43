name: realname tells who is behind a nick
players: [Alice, Bob]
steps:
  - Bob: { send: /realname Alice }
  - Bob: { sees: { chat: Alice is not nicked } }
  - Alice: { send: /nick Shadow }
  - Bob: { sees: { tab: Shadow } }
  - Bob: { send: /realname Shadow }
  - Bob: { sees: { chat: Shadow is really Alice } }
