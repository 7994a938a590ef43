name: a blocked player cannot whisper until unblocked
dialects: bookshelf
players: [Alice, Bob]
steps:
  - Alice: { send: /block Bob }
  - Alice: { receives: { player.block: { target: Bob } } }
  - Bob: { send: /msg Alice hello }
  - Bob: { receives: chat.undelivered }
  - Alice: { never: { chat: hello }, for: 500ms }
  - Alice: { send: /unblock Bob }
  - Alice: { receives: { player.unblock: { target: Bob } } }
  - Bob: { send: /msg Alice hello again }
  - Alice: { receives: { chat.private: { sender: Bob, message: hello again } } }
