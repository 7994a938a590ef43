import { nearestNamedColor } from './color.js'
import { componentOf, type Component, type Content, type Style } from './component.js'
import { eraOf, type Era } from './era.js'
import { flatten } from './flatten.js'
import { without } from './style.js'
import { transform } from './transform.js'

function styleFor(era: Era, style: Style): Style {
  let known = era.shadows ? style : without(style, ['shadow'])
  if (!era.fonts) known = without(known, ['font'])
  if (!era.clipboard && style.click?.action === 'copy_to_clipboard') known = without(known, ['click'])
  return era.hexColors || !style.color ? known : { ...known, color: nearestNamedColor(style.color) }
}

function contentFor(era: Era, content: Content): Content {
  if (content.kind === 'translatable' && !era.translationFallback) {
    return { kind: 'translatable', key: content.key, args: content.args }
  }
  const known = { keybind: era.keybinds, nbt: era.nbtComponents, sprite: era.objects, head: era.objects }
  const isUnknown = known[content.kind as keyof typeof known] === false
  return isUnknown ? { kind: 'text', text: flatten(componentOf(content)).plain } : content
}

/**
 * What an older client can be sent. Before 1.16, which is the default, hex colours become the nearest named
 * ones and fonts go. Shadows go before 1.21.4. Content that the version lacks, such as a head, becomes text.
 */
export function downsample(component: Component, gameVersion = '1.15.2'): Component {
  const era = eraOf(gameVersion)
  if (era.objects) return component
  return transform(component, ({ content, style, children }) => ({
    content: contentFor(era, content),
    style: styleFor(era, style),
    children,
  }))
}
