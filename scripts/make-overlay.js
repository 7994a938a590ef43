// Writes src/support/game-data/<version>.json: how a game version's registries differ from those of an older
// one in minecraft-data. The facts come from Minestom's data jar, which Maven fetches.
//
//   node scripts/make-overlay.js 26.2-rv3 26.1
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { strFromU8, unzipSync } from 'fflate'
import minecraftData from 'minecraft-data'
import { format, resolveConfig } from 'prettier'

const [jarVersion, baseVersion] = process.argv.slice(2)
const base = /^[\w.-]+$/.test(jarVersion ?? '') && baseVersion && minecraftData(baseVersion)
if (!base) fail('Give a version of net.minestom:data, and then a game version that minecraft-data has.')

const source = `net.minestom:data:${jarVersion}`
const jar = fetchJar()
const read = (name) => JSON.parse(strFromU8(jar[`net/minestom/data/${name}.json`]))
const bare = (key) => key.replace('minecraft:', '')
const titled = (name) => name.replaceAll('_', ' ').replace(/\b\w/g, (letter) => letter.toUpperCase())
const blocks = registry('block')
const blockTags = read('tags/block')
const { name: gameVersion, protocol } = read('constants')

const overlay = {
  source,
  base: baseVersion,
  protocol,
  entities: changes(registry('entity_type'), base.entitiesArray, ({ name, width, height, packetType }) => ({
    displayName: titled(name),
    width,
    height,
    type: packetType === 'LIVING' ? 'mob' : 'other',
  })),
  items: changes(registry('item'), base.itemsArray, ({ name, components }) => ({
    displayName: titled(name),
    stackSize: components['minecraft:max_stack_size'],
  })),
  blocks: changes(blocks, base.blocksArray, describeBlock),
  particles: changes(registry('particle_type'), base.particlesArray),
  sounds: changes(registry('sound_event'), base.soundsArray),
  attributes: changes(
    registry('attribute'),
    base.attributesArray.map(({ resource }) => ({ name: bare(resource) })),
    ({ name, minValue, maxValue, defaultValue }) => ({
      name: name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
      resource: `minecraft:${name}`,
      min: minValue,
      max: maxValue,
      default: defaultValue,
    }),
  ),
}

for (const { name, states } of blocks) {
  const old = base.blocksByName[name]
  if (old && Object.keys(states).length !== old.maxStateId - old.minStateId + 1)
    fail(`The block ${name} has other states than on ${baseVersion}, which an overlay cannot yet say.`)
}

const path = fileURLToPath(new URL(`../src/support/game-data/${gameVersion}.json`, import.meta.url))
writeFileSync(path, await format(JSON.stringify(overlay), { ...(await resolveConfig(path)), parser: 'json' }))
console.log(`Wrote ${path}`)

function fail(message) {
  console.error(message)
  process.exit(2)
}

function fetchJar() {
  const folder = mkdtempSync(join(tmpdir(), 'onlooker-overlay-'))
  process.once('exit', () => rmSync(folder, { recursive: true }))
  const args = ['--batch-mode', '--quiet', 'dependency:copy', `-Dartifact=${source}`, '-DoutputDirectory=.']
  try {
    execFileSync('mvn', args, { cwd: folder, shell: process.platform === 'win32' })
  } catch (error) {
    fail(`Maven could not fetch ${source}. ${error.stdout ?? 'Install it, so that `mvn` runs.'}`)
  }
  return unzipSync(readFileSync(join(folder, `data-${jarVersion}.jar`)))
}

/** One of the jar's registries, in the order of its ids. */
function registry(file) {
  const entries = Object.entries(read(file)).map(([key, entry]) => ({ ...entry, name: bare(key) }))
  return entries.sort((a, b) => a.id - b.id)
}

/** A registry as runs of the base's entries, each `[start, count]`, with the new entries between them. */
function changes(entries, baseEntries, describe = () => ({})) {
  const indexes = new Map(baseEntries.map(({ name }, index) => [name, index]))
  const parts = []
  for (const entry of entries) {
    const index = indexes.get(entry.name)
    const run = parts.at(-1)
    if (index === undefined) parts.push({ name: entry.name, ...describe(entry) })
    else if (Array.isArray(run) && run[0] + run[1] === index) run[1]++
    else parts.push([index, 1])
  }
  return parts
}

/** A new block borrows its shapes and tools from an old one that has the same. */
function describeBlock(block) {
  const traits = traitsOf(block)
  const like = blocks.find((other) => base.blocksByName[other.name] && traitsOf(other) === traits)
  if (!like) fail(`No block of ${baseVersion} has the shapes and tools of ${block.name}.`)
  const firstState = Math.min(...Object.values(block.states).map(({ stateId }) => stateId))
  const states = Object.entries(block.properties ?? {}).map(([name, values]) => {
    if (values[0] === 'true') return { name, type: 'bool', num_values: 2 }
    return { name, type: /^\d/.test(values[0]) ? 'int' : 'enum', num_values: values.length, values }
  })
  const hasSameStates = JSON.stringify(like.properties) === JSON.stringify(block.properties)
  return {
    like: like.name,
    displayName: titled(block.name),
    hardness: block.hardness,
    resistance: block.explosionResistance,
    defaultOffset: block.defaultStateId - firstState,
    ...(!hasSameStates && { states }),
  }
}

function traitsOf({ name, states, collisionShape, requiresTool }) {
  const shapes = Object.values(states).map((state) => state.collisionShape ?? collisionShape)
  const toolTags = Object.keys(blockTags).filter((tag) => /mineable|needs_/.test(tag) && isTagged(name, tag))
  return JSON.stringify([new Set(shapes).size === 1 ? shapes[0] : shapes, requiresTool, toolTags])
}

function isTagged(name, tag) {
  return blockTags[tag].values.some((value) =>
    value.startsWith('#') ? isTagged(name, value.slice(1)) : bare(value) === name,
  )
}
