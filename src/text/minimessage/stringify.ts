import type { Component, Content } from '../component.js'
import { writeTags } from '../tag-writer.js'
import { escape } from './escape.js'
import { standardTags } from './standard-tags.js'
import type { StandardTag } from './tag.js'

/** How MiniMessage is written. */
export interface MiniMessageStringifyOptions {
  /** Also close the tags that reach to the end, so that strict mode reads the result. */
  readonly strict?: boolean
}

const tags: readonly StandardTag[] = Object.values(standardTags)

function quoted(argument: string): string {
  if (/^[\w.#@+-](?:[\w./#@+-]*[\w.#@+-])?$/.test(argument)) return argument
  if (argument.includes("'")) return `"${argument.replace(/["\\]/g, '\\$&')}"`
  return `'${argument.replaceAll('\\', '\\\\')}'`
}

function spell(name: string, args: readonly string[], content?: Content): string {
  const wouldStayOpen = content && content.kind !== 'sprite' && content.kind !== 'head'
  return `<${[name, ...args.map(quoted)].join(':')}${wouldStayOpen ? '/' : ''}>`
}

export function stringifyMiniMessage(
  component: Component,
  options: MiniMessageStringifyOptions = {},
): string {
  return writeTags(component, {
    styleTags: (style) => tags.flatMap((tag) => tag.writeStyle?.(style) ?? []),
    contentTag: (content) => tags.map((tag) => tag.writeContent?.(content)).find(Boolean) ?? '',
    spell,
    escape,
    closesAll: options.strict ?? false,
  })
}
