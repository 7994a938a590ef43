import { spellColor } from '../color.js'
import { componentOf, decorations, text } from '../component.js'
import type { Component, Content, Hover, Style } from '../component.js'
import { plainOf } from '../nodes/node.js'
import { stringifySnbt } from '../snbt.js'
import { writeTags, type TagParts } from '../tag-writer.js'
import { clickActions } from './event-tags.js'

function hoverTag(hover: Hover): TagParts {
  if (hover.action === 'show_text') return ['hover', hover.text]
  if (hover.action === 'show_entity') {
    return ['hover', hover.action, hover.type, hover.uuid, ...(hover.name ? [hover.name] : [])]
  }
  const { action, id, count, data } = hover
  return data
    ? ['hover', action, stringifySnbt({ id, count, ...data })]
    : ['hover', action, id, String(count)]
}

function styleTags(style: Style): TagParts[] {
  const { click, hover, insertion, font, shadow, color } = style
  const tags: TagParts[] = []
  // A click's value and an insertion are read as QuickText, so they are written as text is.
  if (click && clickActions.includes(click.action)) tags.push(['click', click.action, text(click.value)])
  if (hover) tags.push(hoverTag(hover))
  if (insertion !== undefined) tags.push(['insert', text(insertion)])
  if (font !== undefined) tags.push(['font', font])
  if (shadow !== undefined) tags.push(['rawstyle', `shadow_color:${shadow}`])
  if (color !== undefined) tags.push([spellColor(color)])
  for (const name of decorations) {
    if (style[name] !== undefined) tags.push(style[name] ? [name] : [name, 'false'])
  }
  return tags
}

function contentTag(content: Content): TagParts | string {
  switch (content.kind) {
    case 'translatable':
      if (content.fallback === undefined) return ['lang', content.key, ...content.args]
      return ['lang_fallback', content.key, content.fallback, ...content.args]
    case 'keybind':
      return ['key', content.key]
    case 'score':
      return ['score', content.name, content.objective]
    case 'selector':
      return ['selector', content.pattern, ...(content.separator ? [plainOf(content.separator)] : [])]
    case 'nbt': {
      const { source, path, separator, interpret } = content
      if (interpret) return ['nbt', source, path, separator ?? ', ', 'true']
      return ['nbt', source, path, ...(separator ? [separator] : [])]
    }
    default:
      return plainOf(componentOf(content))
  }
}

const quoted = (argument: string): string =>
  /^[\w./#@+-]+$/.test(argument) ? argument : `'${argument.replace(/['\\]/g, '\\$&')}'`

export function stringifyQuickText(component: Component): string {
  return writeTags(component, {
    styleTags,
    contentTag,
    spell: (name, args) => `<${[name, ...(name === 'rawstyle' ? args : args.map(quoted))].join(' ')}>`,
    escape: (value) => value.replace(/[<\\]/g, '\\$&'),
    closesAll: true,
  })
}
