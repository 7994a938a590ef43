import { expect, looks, scenario } from 'onlooker'
import { cast, changesProfile } from './cast.js'

// For a plugin that lets staff see through a nick. Admin must have that permission on the server.
scenario(
  'staff see Alice while everyone else sees Shadow',
  { practice: { style: 'locker' } },
  async (fixtures) => {
    if (!changesProfile(fixtures)) fixtures.skip('EssentialsX shows everyone the same name')
    const [alice, bob, admin] = await cast(fixtures, 'Alice', 'Bob', {
      name: 'Admin',
      permissions: ['nick.bypass'],
    })
    const look = looks.nicked('nick.bypass', looks.original(alice), { name: 'Shadow', skin: 'other' })

    await alice.nick('Shadow', { seenBy: [bob] })

    await expect([bob, admin]).toSeeLook(alice, look)
    await expect(admin.nametagOf(alice)).neverToShow('Shadow', { for: '500ms' })
  },
)
