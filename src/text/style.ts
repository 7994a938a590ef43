import { decorations, type Click, type Style } from './component.js'

export const styleKeys = ['color', ...decorations, 'shadow', 'font', 'insertion', 'hover', 'click'] as const
export type StyleKey = (typeof styleKeys)[number]

export function isUnstyled(style: Style): boolean {
  for (const key in style) if (style[key as StyleKey] !== undefined) return false
  return true
}

/** The style of a child whose own style is `own`. */
export function inherit(parent: Style, own: Style): Style {
  if (overrides(own, parent)) return own
  let merged: Record<string, unknown> | undefined
  for (const key in own) {
    const value = own[key as StyleKey]
    if (value === undefined) continue
    // Adding keys to a spread copy is several times slower in Node 20.
    merged ??= Object.assign<Record<string, unknown>, Style>({}, parent)
    merged[key] = value
  }
  return merged ?? parent
}

/** Whether the style leaves nothing to inherit, as when both have only a colour. */
function overrides(own: Style, parent: Style): boolean {
  for (const key in parent) if (key !== 'color' || own.color === undefined) return false
  for (const key in own) if (own[key as StyleKey] === undefined) return false
  return true
}

export function without(style: Style, keys: readonly StyleKey[]): Style {
  return Object.fromEntries(Object.entries(style).filter(([key]) => !keys.includes(key as StyleKey)))
}

export function sameClick(a: Click | undefined, b: Click | undefined): boolean {
  return a?.action === b?.action && a?.value === b?.value && a?.payload === b?.payload
}
