import { spellColor } from '../color.js'
import { decorations, defaultAtlas, namespaced } from '../component.js'
import type { Click, Component, Content, Hover, Style } from '../component.js'
import { downsample } from '../downsample.js'
import { eraOf, type Era } from '../era.js'
import { checkTreeDepth } from '../errors.js'
import { parseJavaInt } from '../java-numbers.js'
import { stringifyLegacy } from '../legacy/stringify.js'
import { parseSnbt, stringifySnbt } from '../snbt.js'
import { isUnstyled } from '../style.js'
import { intsOfUuid } from '../uuid.js'
import { clickKeys } from './read-style.js'
import { defined, type Fields } from './values.js'

/** How JSON text is written. */
export interface JsonWriteOptions {
  /** Use this version's key names, and leave out or replace what it cannot show. The default is the newest. */
  readonly gameVersion?: string
}

type HoverOf<Action> = Extract<Hover, { action: Action }>

class ValueWriter {
  private depth = 0

  constructor(private readonly era: Era) {}

  component({ content, style, children }: Component): string | Fields {
    if (this.era.compactForms && content.kind === 'text' && children.length === 0 && isUnstyled(style)) {
      return content.text
    }
    checkTreeDepth(++this.depth)
    const fields = content.kind === 'text' ? { text: content.text } : defined(this.content(content))
    this.addStyle(fields, style)
    if (children.length > 0) Object.assign(fields, { extra: this.list(children) })
    this.depth--
    return fields
  }

  private optional(component: Component | undefined): unknown {
    return component && this.component(component)
  }

  private list(components: readonly Component[]): unknown[] | undefined {
    return components.length === 0 ? undefined : components.map((component) => this.component(component))
  }

  private content(content: Exclude<Content, { kind: 'text' }>): Fields {
    switch (content.kind) {
      case 'translatable':
        return { translate: content.key, fallback: content.fallback, with: this.list(content.args) }
      case 'keybind':
        return { keybind: content.key }
      case 'score':
        return { score: { name: content.name, objective: content.objective } }
      case 'selector':
        return { selector: content.pattern, separator: this.optional(content.separator) }
      case 'nbt':
        return {
          nbt: content.path,
          interpret: content.interpret ?? false,
          separator: this.optional(content.separator),
          [content.source]: content.target,
        }
      case 'sprite': {
        const atlas = namespaced(content.atlas) === defaultAtlas ? undefined : content.atlas
        return { atlas, sprite: content.sprite, fallback: this.optional(content.fallback) }
      }
      case 'head': {
        const { name, uuid, properties, texture, hat } = content
        const profile = defined({ name, id: uuid && intsOfUuid(uuid), properties, texture })
        const player = name !== undefined && Object.keys(profile).length === 1 ? name : profile
        return { hat, player, fallback: this.optional(content.fallback) }
      }
    }
  }

  private addStyle(fields: Record<string, unknown>, style: Style): void {
    const { snakeCaseEvents } = this.era
    if (style.color !== undefined) fields.color = spellColor(style.color)
    for (const name of decorations) if (style[name] !== undefined) fields[name] = style[name]
    if (style.shadow !== undefined) fields.shadow_color = style.shadow
    if (style.font !== undefined) fields.font = style.font
    if (style.insertion !== undefined) fields.insertion = style.insertion
    if (style.click) fields[snakeCaseEvents ? 'click_event' : 'clickEvent'] = this.click(style.click)
    if (style.hover) fields[snakeCaseEvents ? 'hover_event' : 'hoverEvent'] = this.hover(style.hover)
  }

  private click({ action, value, payload }: Click): Fields {
    if (!this.era.snakeCaseEvents) return { action, value }
    let typed: unknown
    // These clients refuse a link with no scheme, so Adventure gives it one.
    if (action === 'open_url' && !/^https?:\/\//.test(value)) typed = `https://${value}`
    if (action === 'change_page') typed = parseJavaInt(value)
    if (action === 'show_dialog' && value.startsWith('{')) typed = parseSnbt(value)
    return defined({ action, [clickKeys.get(action) ?? 'value']: typed ?? value, payload })
  }

  private hover(hover: Hover): Fields {
    const { action } = hover
    const { snakeCaseEvents, hoverContents } = this.era
    if (action === 'show_text') {
      return {
        action,
        [hoverContents && !snakeCaseEvents ? 'contents' : 'value']: this.component(hover.text),
      }
    }
    if (!hoverContents) {
      return { action, value: { text: action === 'show_item' ? oldItem(hover) : this.oldEntity(hover) } }
    }
    const contents = action === 'show_item' ? this.item(hover) : this.entity(hover)
    return snakeCaseEvents ? { action, ...contents } : { action, contents }
  }

  private item({ id, count, data }: HoverOf<'show_item'>): Fields {
    if (this.era.itemComponents) return defined({ id, count, components: data?.components })
    return defined({ id, count: count === 1 ? undefined : count, tag: data?.tag })
  }

  private entity({ type, uuid, name }: HoverOf<'show_entity'>): Fields {
    const id = this.era.compactForms ? intsOfUuid(uuid) : uuid
    return defined({
      ...(this.era.snakeCaseEvents ? { id: type, uuid: id } : { type, id }),
      name: this.optional(name),
    })
  }

  private oldEntity({ type, uuid, name }: HoverOf<'show_entity'>): string {
    const label = this.era.jsonNames
      ? name && JSON.stringify(this.component(name))
      : name && stringifyLegacy(name, { character: '§' })
    return stringifySnbt(defined({ id: uuid, type, name: label }))
  }
}

function oldItem({ id, count, data }: HoverOf<'show_item'>): string {
  return `{id:${stringifySnbt(id)},Count:${count}b${data?.tag === undefined ? '' : `,tag:${data.tag}`}}`
}

/** A component as the plain values of its JSON. */
export function writeComponent(
  component: Component,
  { gameVersion }: JsonWriteOptions = {},
): string | Fields {
  const known = gameVersion === undefined ? component : downsample(component, gameVersion)
  return new ValueWriter(eraOf(gameVersion)).component(known)
}
