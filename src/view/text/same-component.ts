import type { Component } from '../../text/component.js'
import { same } from '../same.js'

/** `same`, for the comparison that every frame of an animation asks for. Knowing the shape makes it several times quicker. */
export function sameComponent(a: Component | null, b: Component | null): boolean {
  if (a === b) return true
  if (!a || !b || a.children.length !== b.children.length || a.style.color !== b.style.color) return false
  if (a.content.kind === 'text' && b.content.kind === 'text' && a.content.text !== b.content.text)
    return false
  for (let index = 0; index < a.children.length; index++)
    if (!sameComponent(a.children[index]!, b.children[index]!)) return false
  return same(a.content, b.content) && same(a.style, b.style)
}
