import { Section } from '../../../src/predict/java-yaml/section.js'
import { previewTabConfig } from '../../../src/predict/tab/preview.js'
import { buildTabConfig } from '../../../src/predict/tab/read-folder.js'
import { protocolOf } from '../../../src/protocol/versions.js'

/** A TAB folder from its files' texts, by their names without `.yml`. A bare text is `config.yml`. */
export function folderOf(files, options = {}) {
  const texts = typeof files === 'string' ? { config: files } : files
  return buildTabConfig('', options, (file, warn) =>
    Section.parse(texts[file.replace('.yml', '')] ?? '', file, warn),
  )
}

/** What Bob should see. */
export function previewOf(files, { gameVersion = '1.21.11', tabVersion = undefined, ...options } = {}) {
  const common = { viewers: ['Bob'], players: [], gameVersion, protocol: protocolOf(gameVersion), at: 0 }
  return previewTabConfig(folderOf(files, { tabVersion }), { ...common, ...options }).snapshots[0]
}

export const header = (...lines) =>
  `header-footer: {enabled: true, designs: {a: {header: ${JSON.stringify(lines)}}}}\n`
export const sidebar = (...lines) =>
  `scoreboard: {enabled: true, scoreboards: {a: {title: T, lines: ${JSON.stringify(lines)}}}}\n`
export const sorting = (...types) =>
  `scoreboard-teams: {enabled: true, sorting-types: ${JSON.stringify(types)}}\n`
export const listNames = 'tablist-name-formatting: {enabled: true}\n'
