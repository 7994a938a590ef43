import { text, type Component, type Content, type Hover } from './component.js'
import { checkTreeDepth } from './errors.js'

type Edit = (component: Component) => Component

function editContent(content: Content, edit: Edit): Content {
  if (content.kind === 'translatable') return { ...content, args: content.args.map(edit) }
  if ('separator' in content && content.separator) return { ...content, separator: edit(content.separator) }
  if ((content.kind === 'sprite' || content.kind === 'head') && content.fallback) {
    return { ...content, fallback: edit(content.fallback) }
  }
  return content
}

function editHover(hover: Hover, edit: Edit): Hover {
  if (hover.action === 'show_text') return { ...hover, text: edit(hover.text) }
  return hover.name ? { ...hover, name: edit(hover.name) } : hover
}

/** Edits every component in a tree, inner ones first: children, arguments, separators and tooltips. */
export function transform(root: Component, edit: Edit, { tooltips = true } = {}): Component {
  let depth = 0
  const visit: Edit = ({ content, style, children }) => {
    checkTreeDepth(++depth)
    const inner: Component = {
      content: editContent(content, visit),
      style: tooltips && style.hover ? { ...style, hover: editHover(style.hover, visit) } : style,
      children: children.map(visit),
    }
    depth--
    return edit(inner)
  }
  return visit(root)
}

/** One component for a sequence of them. */
export function sequence(parts: readonly Component[]): Component {
  return parts.length === 1 ? parts[0]! : text('', {}, parts)
}
