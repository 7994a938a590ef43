import { expect, looks, scenario } from 'onlooker'
import { cast, changesProfile, wear } from './cast.js'

scenario(
  'staff see Alice while everyone else sees Shadow',
  { practice: { style: 'locker' } },
  async (fixtures) => {
    const { nicks, server, skip } = fixtures
    const noBypass = 'this plugin shows everyone the same name'
    // The practice server is told to let staff see through.
    const isPromised = server.isPractice || nicks.staffSeeThrough
    if (isPromised === false || nicks.shows?.includes('profile') === false) skip(noBypass)
    const [alice, bob, admin] = await cast(fixtures, [
      'Alice',
      'Bob',
      { name: 'Admin', permissions: ['nick.bypass'] },
    ])
    const look = looks.nicked('nick.bypass', looks.original(alice), { name: 'Shadow', skin: 'other' })

    await wear(alice, 'Shadow', { seenBy: [bob] })

    if (!isPromised) {
      if (!changesProfile(fixtures, bob, 'Shadow')) skip(noBypass)
      await admin.settle()
      if (admin.snapshot().tab.rows.some(({ profileName }) => profileName === 'Shadow'))
        skip('Admin sees the nick too; if staff must not, give the dialect nicks: { staffSeeThrough: true }')
    }
    await expect([bob, admin]).toSeeLook(alice, look)
    await expect(admin.nametagOf(alice)).neverToShow('Shadow', { for: '500ms' })
  },
)
