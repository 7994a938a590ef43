// What can be watching while updates come. Each starts a wait that only the lobby's `finish` decides.
import { expect } from '../../dist/assert/expect.js'
import { extend } from '../../dist/assert/extend.js'
import { TrafficCounter } from '../../dist/observe/traffic.js'
import { tabOptions } from './start.js'

const wait = { within: '10m' }
const watch = { for: '10m' }

extend({
  toEndUpShowing: (surface, words, { within }) => ({
    expected: words,
    duration: within,
    holds: () => surface.lines().some((line) => line.includes(words)),
    seen: () => surface.lines(),
  }),
})

/** A `never` has watched if it fails on the deciding update. */
const failing = (assertion) =>
  assertion.then(
    () => Promise.reject(new Error('It passed.')),
    (error) => (error.name === 'AssertionFailure' ? undefined : Promise.reject(error)),
  )

/** Each gives the promise of its verdict. */
export const watchers = {
  'toShow on tab': ({ bob }) => expect(bob.tab).toShow('Finished', wait),
  'neverToShow on tab': ({ bob }) => failing(expect(bob.tab).neverToShow('Finished', watch)),
  'toShow on nametags': ({ bob }) => expect(bob.nametags).toShow('Finished', wait),
  'neverToShow on nametags': ({ bob }) => failing(expect(bob.nametags).neverToShow('Finished', watch)),
  'toShow on one nametag': ({ bob }) => expect(bob.nametagOf('P0000')).toShow('Finished', wait),
  'toShow on sidebar': ({ bob }) => expect(bob.sidebar).toShow('Finished', wait),
  'toShow on bodies': ({ bob }) => expect(bob.bodies).toShow('iron_helmet', wait),
  'toShow with %online%': ({ bob }) => expect(bob.header).toShow({ template: 'Finished %online%' }, wait),
  'toShow on a hologram': ({ bob }) => expect(bob.entity('Finished')).toShow('P0000', wait),
  toShowInOrder: ({ bob }) => expect(bob.nametags).toShowInOrder(['Finished', 'P0002'], wait),
  toShowAt: ({ bob }) => expect(bob.tab).toShowAt({ column: 0, row: 3 }, 'Finished', wait),
  toHaveScore: ({ bob }) => expect(bob.sidebar).toHaveScore('Finished', 0, wait),
  toHaveCount({ bob }) {
    return expect(bob.nametags).toHaveCount(bob.nametags.lines().length - 2, wait)
  },
  toHaveLines: ({ bob }) => expect(bob.sidebar).toHaveLines(['Practice', 'Online', 'Try', 'Finished'], wait),
  toLookLike: ({ bob, carol }) => expect(bob.sidebar).toLookLike(carol.sidebar, wait),
  toMatchStored: ({ bob }) => expect(bob.tab).toMatchStored('finished', wait),
  toShowTabbed: ({ bob, size }) => expect(bob.tab).toShowTabbed({ header: `Finished ${size + 3}` }, wait),
  neverToFlicker: ({ bob }) => failing(expect(bob.nametags).neverToFlicker(watch)),
  async 'the traffic counter'({ bob }) {
    const counter = new TrafficCounter(bob.observer)
    await new Promise((resolve) => bob.events.once('chat.system', resolve))
    counter.stop()
    if (counter.over(1).total.packets < 1000) throw new Error('It counted too few.')
  },
  toBeHidden: ({ bob }) => expect(bob.nametagOf('P0001')).toBeHidden(wait),
  toGlow: ({ bob }) => expect(bob.nametagOf('P0001')).toGlow('white', wait),
  toSeeBody: ({ bob }) => expect(bob).toSeeBody('P0000', { equipment: { head: 'iron_helmet' } }, wait),
  toSeeLike: ({ bob, carol, alice }) => expect(bob).toSeeLike(carol, alice, wait),
  toSeeAsBefore: ({ bob, alice, memory }) => expect(bob).toSeeAsBefore(alice, memory, wait),
  toSeeLook: ({ bob, alice }) => expect(bob).toSeeLook(alice, { name: 'Alice' }, wait),
  neverToLeak: ({ bob }) => failing(expect(bob).neverToLeak('Finished', watch)),
  toReceive: ({ bob }) => expect(bob).toReceive('display.tab', { after: 'Finished' }, wait),
  toMatchTabConfig: ({ bob, folder }) => expect(bob).toMatchTabConfig(folder, { ...tabOptions, ...wait }),
  "a user's matcher on tab": ({ bob }) => expect(bob.tab).toEndUpShowing('Finished', wait),
  // What decides these two cannot be taken back, so they come last.
  toSeeNothingOf: ({ bob, alice }) => expect(bob).toSeeNothingOf(alice, wait),
  neverToHaveProblems: ({ bob }) => failing(expect(bob).neverToHaveProblems(watch)),
}

/** For those that `finish` does not decide. */
export const endings = {
  neverToLeak: ({ lobby }) => lobby.send('Bob', 'flash', 'Finished'),
  'neverToShow on nametags': ({ lobby }) => lobby.send('Bob', 'flash', 'Finished'),
  neverToFlicker: ({ lobby }) => lobby.send('Bob', 'blink'),
  'the traffic counter': ({ bob }) => bob.send('/help'),
  toSeeNothingOf: ({ alice }) => alice.quit(),
  neverToHaveProblems: ({ lobby }) => lobby.send('Bob', 'misbehave'),
}

/** The tab list once the lobby has finished, with the rows that keep changing masked. */
export const storedScreen = JSON.stringify({
  version: 2,
  lines: Array.from({ length: 80 }, (_, row) => (row === 3 ? 'Finished P0000' : { masked: '{any}' })),
})
