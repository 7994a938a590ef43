import { quoted } from '../../support/quoted.js'
import { bookOf, bossBarsOf, menuOf, nametagsOf, sidebarOf, tabOf, type View } from '../../view/index.js'
import { leaksInText } from './in-text.js'
import type { Leak } from './leak.js'
import type { Secret } from './secret.js'

/** The leaks in what stays drawn. */
export function* leaksOnScreen(secret: Secret, view: View): Generator<Leak> {
  const { header, footer, rows } = tabOf(view)
  for (const { text, score } of rows) {
    yield* leaksInText(secret, 'tab', 'the tab row', text)
    yield* leaksInText(secret, 'tab', 'the tab score', score)
  }
  yield* leaksInText(secret, 'header', 'the header', header)
  yield* leaksInText(secret, 'header', 'the footer', footer)
  for (const line of nametagsOf(view).flatMap(({ lines }) => lines))
    yield* leaksInText(secret, 'nametag', 'the nametag', line)

  const sidebar = sidebarOf(view)
  yield* leaksInText(secret, 'sidebar', 'the sidebar title', sidebar?.title)
  for (const { text, score } of sidebar?.lines ?? []) {
    yield* leaksInText(secret, 'sidebar', 'the sidebar line', text)
    yield* leaksInText(secret, 'sidebar', 'the sidebar score', score)
  }
  for (const { title } of bossBarsOf(view)) yield* leaksInText(secret, 'bossbar', 'the boss bar', title)
  for (const page of bookOf(view)?.pages ?? []) yield* leaksInText(secret, 'book', 'the page', page)
  yield* leaksInMenu(secret, view)
}

function* leaksInMenu(secret: Secret, view: View): Generator<Leak> {
  const menu = menuOf(view)
  yield* leaksInText(secret, 'menu', 'the menu title', menu?.title)
  for (const { slot, name, lore } of menu?.items ?? []) {
    yield* leaksInText(secret, 'menu', `slot ${slot}'s name`, name)
    for (const line of lore) yield* leaksInText(secret, 'menu', `slot ${slot}'s lore`, line)
  }
  for (const [slot, item] of view.menu?.items.entries() ?? []) {
    const { name, uuid, properties } = item?.owner ?? {}
    const head = `the head in slot ${slot}`
    if (secret.isIn(name))
      yield { surface: 'menu', visible: false, evidence: `${head} is owned by ${quoted(name)}` }
    if (secret.isUuid(uuid)) yield { surface: 'uuid', visible: false, evidence: `${head} has the real UUID` }
    if (secret.isInSkin(properties))
      yield { surface: 'skin', visible: false, evidence: `the skin of ${head} names its owner` }
  }
}
