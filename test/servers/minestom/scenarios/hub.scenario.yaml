name: a player finds their way round a hub
players: [Alice, Bob]
steps:
  - Alice: { sees: { hotbar: [Games, Right-click to play], mapMarkers: Spawn } }
  - Alice: { hasAbilities: { gameMode: adventure, mayFly: true } }
  - Bob: { seesBody: { of: Alice, equipment: { head: iron_helmet, hand: null }, skinLayers: all } }
  - Alice: { click: { player: Bob } }
  - Alice: { sees: { chat: That is a player } }

  - Alice: { use: Games }
  - Alice: { click: { menu: Bed Wars } }
  - Alice: { sees: { chat: Queued for Bed Wars, sounds: block.note_block.bell } }
  - Bob: { seesBody: { of: Alice, equipment: { hand: compass } } }

  - Alice: { reads: { entity: Guide, lines: [Guide, Click me] } }
  - Alice: { walk: { x: 4 } }
  - Alice: { click: { entity: Guide, button: left } }
  - Alice: { sees: { chat: Ouch } }
  - Alice: { click: { entity: Guide } }
  - Alice: { sees: { dialog: Who are you? } }
  - Alice: { click: { dialog: Greet, inputs: { Your name: Shadow } } }
  - Alice: { sees: { chat: Hello Shadow } }

  - Bob: { reads: { sign: Parkour, lines: [Parkour, 'Best: Alice'] } }
  - Alice: { click: { sign: Parkour } }
  - Alice: { answer: [Parkour, 'Best: Shadow'] }
  - Bob: { reads: { sign: Parkour, shows: Shadow } }

  - Alice: { equip: { item: name_tag } }
  - Alice: { use: {} }
  - Alice: { answer: Ghost }
  - Alice: { sees: { chat: Typed Ghost } }
