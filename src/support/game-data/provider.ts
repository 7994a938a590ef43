import { createRequire } from 'node:module'
import type * as MinecraftData from 'minecraft-data'
import type { GameData } from './files.js'
import { layoutsByVersion } from './layouts.js'
import { type Overlay, overlaid } from './overlay.js'

// All game data comes from here: minecraft-data's own, or an overlay for a version that it lacks.

type FilesByVersion = Record<string, GameData | undefined>

const require = createRequire(import.meta.url)
const filesSeenBy = (load: NodeJS.Require): FilesByVersion =>
  (load('minecraft-data/data.js') as { pc: FilesByVersion }).pc

/** Each property loads its file on first use. The package's main entry would load blocks and recipes too. */
export function gameDataFor(gameVersion: string): GameData {
  const files = filesSeenBy(require)
  const data = files[gameVersion] ?? addOverlay(gameVersion) ?? files[gameVersion.split('.', 2).join('.')]
  if (!data) throw new Error(`minecraft-data has no files for ${gameVersion}.`)
  return data
}

/** minecraft-data walks through all its versions at each call. */
const indexed = new Map<string, MinecraftData.IndexedData>()

/** All of a version's files with minecraft-data's indexes. After this, the libraries know the version too. */
export function indexedDataFor(gameVersion: string): MinecraftData.IndexedData {
  let data = indexed.get(gameVersion)
  if (data) return data
  gameDataFor(gameVersion)
  indexed.set(gameVersion, (data = (require('minecraft-data') as typeof MinecraftData.default)(gameVersion)))
  return data
}

/** The releases that have files of their own in minecraft-data, and the overlays that have been used. */
export function releasesWithData(): string[] {
  return Object.keys(filesSeenBy(require)).filter((name) => /^[\d.]+$/.test(name))
}

/** The libraries look a version up themselves, and npm may have given them another copy of minecraft-data. */
function addOverlay(gameVersion: string): GameData | undefined {
  const layouts = layoutsByVersion.get(gameVersion)
  if (!layouts) return undefined
  const overlay = require(`./${gameVersion}.json`) as Overlay
  const data = overlaid(gameDataFor(overlay.base), gameVersion, overlay, layouts)
  const libraries = ['mineflayer', 'minecraft-protocol', 'prismarine-chunk']
  for (const load of [require, ...libraries.map((name) => createRequire(require.resolve(name)))])
    filesSeenBy(load)[gameVersion] ??= data
  return data
}
