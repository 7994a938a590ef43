import { supportedVersions } from '../protocol/versions.js'
import { type Component, text } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import { readComponent } from '../text/json/read.js'
import { draw, emptyView, type View } from '../view/index.js'
import { loadTranslations } from '../view/language.js'

// Prompts and kicks are read in English, whatever language the bot's own view has.
const readers = new Map<string, View>()

function drawInEnglish(component: Component, gameVersion = supportedVersions.at(-1) ?? ''): Text {
  const reader =
    readers.get(gameVersion) ??
    emptyView({ viewer: '', gameVersion, locale: 'en_us', translations: loadTranslations(gameVersion) })
  readers.set(gameVersion, reader)
  return draw(reader, component)
}

export function plainText(component: Component, gameVersion: string): string {
  return drawInEnglish(component, gameVersion).plain
}

/** Draws parsed JSON or simplified NBT. What cannot be read is left out. */
export function drawValue(value: unknown): Text {
  try {
    return drawInEnglish(readComponent(value, { onFault() {} }))
  } catch {
    return drawInEnglish(text(''))
  }
}
