import { namespaced } from './component.js'
import { InvalidTagError } from './errors.js'

export function isResourceId(id: string): boolean {
  return /^(?:[a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(id)
}

/** An id such as `minecraft:stone`, checked and with its namespace. */
export function resourceId(id: string): string {
  if (isResourceId(id)) return namespaced(id)
  throw new InvalidTagError(
    `${JSON.stringify(id)} is not an id: use a-z, 0-9 and _ . - /, with an optional namespace:`,
  )
}

export function shortId(id: string): string {
  return id.replace(/^minecraft:/, '')
}
