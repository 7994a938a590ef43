import fc from 'fast-check'
import { expect } from 'vitest'
import { applyUpdate } from '../../src/view/index.js'
import { updates } from './arbitrary.js'
import { applyAll, joined } from './play.js'
import * as make from './updates.js'

export const withoutMemos = (view) => ({ ...view, client: { ...view.client, memos: new Map() } })

/** Random updates mostly miss on an empty screen, so each walk starts among players, pets, riders and scores. */
const lobby = [
  ['Ann', 'Bob', 'Cy'].map((name) => make.add(name)),
  [make.spawnPlayer(2, 'Ann'), make.spawnPlayer(3, 'Cy')],
  make.named(4, 'wolf', 'Rex', { tamed: true, ownerUuid: make.uuidOf('Ann'), glowing: true }),
  make.named(5, 'armor_stand', 'Ann'),
  make.named(6, 'wolf', 'Fang', { tamed: true, ownerUuid: make.uuidOf('Bob') }),
  make.ride(3, 5),
  [make.team('a', ['Ann', 'Bob'], { prefix: 'x ' }), make.team('B', ['Cy'], { prefix: 'Ann ' })],
  [make.shownIn(0, 'a'), make.shownIn(2, 'B'), make.shownIn(1, 'constructor')],
]

const version = fc.constantFrom('1.8.8', '1.12.2', '1.16.5', '1.20.4', '1.21.11')
const jumps = fc.array(fc.nat(), { minLength: 8, maxLength: 8 })

/**
 * Takes a follower through each view of random updates, and then back and forth among them. For each view it
 * gives what it followed and what is right, in pairs.
 */
export function checkWalks(begin: () => (view) => unknown[]) {
  const property = fc.property(version, updates, jumps, (gameVersion, sequence, places) => {
    let view = applyAll(joined(gameVersion), lobby)
    const views = [view, ...sequence.map((update) => (view = applyUpdate(view, update, 0)))]
    const answersFor = begin()
    for (const seen of [...new Set(views), ...places.map((place) => views[place % views.length])]) {
      const answers = answersFor(seen).map((answer) => JSON.stringify(answer))
      for (let pair = 0; pair < answers.length; pair += 2)
        if (answers[pair] !== answers[pair + 1])
          expect(JSON.parse(answers[pair])).toEqual(JSON.parse(answers[pair + 1]))
    }
  })
  fc.assert(property, { seed: 11, numRuns: 40 })
}
