name: every display step runs
players: [Alice, Bob]
steps:
  - Bob:
      sees:
        tab: [{ order: [Alice, Bob] }, { count: 2 }, { styled: '<gold>[VIP]' }, { text: Bob, column: 0, row: 1 }]
        nametag: { of: Alice, text: Alice, belowName: 20 HP }
        sidebar: [Practice, { template: 'Online: %online%' }]
  - join: Carol
  - Bob, Carol: { sees: { tab: [Carol, { like: Alice }] } }
  - Alice: { sneak: true, send: [one, two] }
  - Bob: { sees: { chat: [one, { regex: 'tw.$' }] } }
  - Carol: { quit: true }
  - Bob: { stopsSeeing: { tab: Carol } }
  - Bob: { never: { tab: Carol }, neverFlickers: tab, budget: { surface: bossBars, packetsPerSecond: 0 }, for: 50ms }
