import { UsageError } from '../support/errors.js'
import { gameDataFor, releasesWithData } from '../support/game-data/provider.js'
import { compareVersions } from '../support/game-version.js'
import { readTextFile } from '../support/text-file.js'
import type { Translations } from './client.js'

// The one file of this folder that reads from disk; `index.ts` leaves it out.

const englishByVersion = new Map<string, Translations>()

/** The game turns number specifiers into `%s` as it loads a language. */
function tableOf(entries: readonly (readonly [string, string])[]): Translations {
  const numberSpecifier = /%(\d{1,3}\$)?[\d.]{0,8}[df]/g
  return Object.fromEntries(
    entries.map(([key, template]) => [key, template.replace(numberSpecifier, '%$1s')]),
  )
}

function english(gameVersion: string): Translations {
  const known = englishByVersion.get(gameVersion)
  if (known) return known
  const release = releasesWithData()
    .sort(compareVersions)
    .findLast((name) => compareVersions(name, gameVersion) <= 0 && 'language' in gameDataFor(name))
  const table = tableOf(release === undefined ? [] : Object.entries(gameDataFor(release).language))
  englishByVersion.set(gameVersion, table)
  return table
}

function readJson(file: string, source: string): [string, string][] {
  let parsed: unknown
  try {
    parsed = JSON.parse(source)
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1]
    const line = position && `:${source.slice(0, Number(position)).split('\n').length}`
    throw new UsageError(
      `${file}${line ?? ''}: this is not valid JSON. Use one of the game's language files.`,
    )
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    throw new UsageError(`${file}: a language file is one JSON object, from translation keys to texts.`)
  }
  return Object.entries(parsed).map(([key, template]: [string, unknown]) => {
    if (typeof template === 'string') return [key, template]
    const line = source.split('\n').findIndex((text) => text.includes(JSON.stringify(key))) + 1
    throw new UsageError(`${file}:${line || 1}: the translation of ${JSON.stringify(key)} must be a string.`)
  })
}

/** The format until 1.12.2. Like the game, this skips a line that has no `=`. */
function readLang(file: string, source: string): [string, string][] {
  const entries = source.split(/\r\n?|\n/).flatMap((line): [string, string][] => {
    const equals = line.indexOf('=')
    return line.startsWith('#') || equals === -1 ? [] : [[line.slice(0, equals), line.slice(equals + 1)]]
  })
  if (entries.length > 0) return entries
  throw new UsageError(
    `${file}: no translations found. Use a .json language file, or a .lang file of key=text lines.`,
  )
}

/**
 * A game version's English, with a language file (`.json` or `.lang`) laid over it if one is given. A file
 * from the game's asset store has no extension, so the content decides the format.
 */
export function loadTranslations(gameVersion: string, languageFile?: string): Translations {
  if (languageFile === undefined) return english(gameVersion)
  const source = readTextFile(languageFile)
  const isJson = /\.json$/i.test(languageFile) || source.trimStart().startsWith('{')
  return { ...english(gameVersion), ...tableOf((isJson ? readJson : readLang)(languageFile, source)) }
}
