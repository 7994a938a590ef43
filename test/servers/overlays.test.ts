import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { layoutsByVersion } from '../../src/support/game-data/layouts.js'
import { indexedDataFor } from '../../src/support/game-data/provider.js'
import { mavenClassPath } from './java/build.js'

const require = createRequire(import.meta.url)

describe.each([...layoutsByVersion.keys()])("the data of %s agrees with Minestom's", (version) => {
  const { source, base } = require(`../../src/support/game-data/${version}.json`)
  const data = indexedDataFor(version)
  let jar
  beforeAll(async () => {
    const folder = dirname(await mavenClassPath([source]))
    jar = unzipSync(readFileSync(join(folder, `data-${source.split(':')[2]}.jar`)))
  })
  const eachOf = (file, read) =>
    Object.fromEntries(
      Object.entries(JSON.parse(strFromU8(jar[`net/minestom/data/${file}.json`]))).map(([key, entry]) => [
        key.replace('minecraft:', ''),
        read(entry),
      ]),
    )
  const byName = (entries, read) => Object.fromEntries(entries.map((entry) => [entry.name, read(entry)]))

  test.each([
    ['entity_type', 'entitiesArray', 0],
    ['item', 'itemsArray', 0],
    ['block', 'blocksArray', 0],
    ['particle_type', 'particlesArray', 0],
    ['sound_event', 'soundsArray', 1],
  ])('in the ids of each %s', (file, list, firstId) => {
    expect(byName(data[list], ({ id }) => id - firstId)).toEqual(eachOf(file, ({ id }) => id))
  })

  test('in the ids of attributes', () => {
    const ids = data.attributesArray.map(({ resource }, id) => [resource.replace('minecraft:', ''), id])
    expect(Object.fromEntries(ids)).toEqual(eachOf('attribute', ({ id }) => id))
  })

  test('in the states of each block', () => {
    const expected = eachOf('block', ({ states, defaultStateId }) => {
      const ids = Object.values(states).map(({ stateId }) => stateId)
      return [Math.min(...ids), Math.max(...ids), defaultStateId]
    })
    expect(
      byName(data.blocksArray, (block) => [block.minStateId, block.maxStateId, block.defaultState]),
    ).toEqual(expected)
    expect(Object.keys(data.blockCollisionShapes.blocks).sort()).toEqual(Object.keys(expected).sort())
  })

  test('and recipes, tools, drops and foods name the same items as on the base version', () => {
    const facts = ({ items, itemsByName, blocksByName, recipes, materials, foodsByName }) => {
      const names = (ids) => ids.map((id) => items[id].name)
      const [cake] = recipes[itemsByName.cake.id]
      return [
        names([cake.result.id, ...cake.inShape.flat()]),
        names([...Object.keys(blocksByName.obsidian.harvestTools), ...blocksByName.stone.drops]),
        names([...Object.keys(materials['mineable/axe']), foodsByName.apple.id]),
      ]
    }
    expect(facts(data)).toEqual(facts(indexedDataFor(base)))
  })
})
