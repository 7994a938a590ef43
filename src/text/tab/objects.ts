import { componentOf, namespaced, text, type Component, type Content } from '../component.js'
import { parseUuid } from '../uuid.js'

type Head = Extract<Content, { kind: 'head' }>
type Profile = Pick<Head, 'name' | 'uuid' | 'texture' | 'properties'>

/** A skin, as the `textures` property of a profile. */
export interface Skin {
  readonly value: string
  readonly signature?: string
}

export interface HeadOptions {
  /** TAB's `components.disable-shadow-for-heads`. It is on by default. */
  readonly disableShadowForHeads?: boolean
  /** Stands in for TAB's web requests. Without a skin, a `player` head goes by name and a `mineskin` one is blank. */
  readonly findSkin?: (source: 'player' | 'mineskin', id: string) => Skin | undefined
}

const wearing = (skin: Skin): Profile => ({ properties: [{ name: 'textures', ...skin }] })

export function profileOfTexture(hash: string): Profile {
  const textures = { SKIN: { url: `https://textures.minecraft.net/texture/${hash}` } }
  return wearing({ value: Buffer.from(JSON.stringify({ textures })).toString('base64') })
}

export function profileFrom(source: 'player' | 'mineskin', id: string, { findSkin }: HeadOptions): Profile {
  const skin = findSkin?.(source, id)
  if (skin) return wearing(skin)
  return source === 'player' ? { name: id } : {}
}

/** `<head:TYPE:VALUE>`, which TAB read before it took up MiniMessage's `<head:WHO[:HAT]>`. */
function typedProfile(type: string, value: string, options: HeadOptions): Profile | undefined {
  if (type === 'name') return { name: value }
  if (type === 'texture') return profileOfTexture(value)
  if (type === 'player' || type === 'mineskin') return profileFrom(type, value, options)
  if (type === 'signed_texture') {
    const [skin = '', signature] = value.split(';')
    return wearing(signature === undefined ? { value: skin } : { value: skin, signature })
  }
  const uuid = type === 'id' ? parseUuid(value) : undefined
  return uuid === undefined ? undefined : { uuid }
}

function profileOf(who: string): Profile | undefined {
  const uuid = parseUuid(who)
  if (uuid !== undefined) return { uuid }
  if (who.includes('/')) return wearing({ value: who })
  return who.length <= 16 ? { name: who } : undefined
}

function headOf(profile: Profile, hat: boolean, { disableShadowForHeads = true }: HeadOptions): Component {
  return {
    content: { kind: 'head', ...profile, hat },
    style: disableShadowForHeads ? { shadow: 0 } : {},
    children: [],
  }
}

function parseHead(first: string, second: string | undefined, options: HeadOptions): Component {
  const isTyped = second !== undefined && second !== 'true' && second !== 'false'
  const typed = isTyped ? typedProfile(first, second, options) : undefined
  if (typed) return headOf(typed, true, options)
  const profile = profileOf(first)
  return profile
    ? headOf(profile, (second ?? 'true') === 'true', options)
    : text(`<Invalid head: "${first}">`)
}

const spritePattern = /<sprite:(?:"([^"]+)"|([^:]+)):(?:"([^"]+)"|([^>]+))>/y
const headPattern = /<(?:head:([^>:]+)(?::([^>]+))?|(head_texture|mineskin):([^>:]+))>/y

/** The sprite or head whose tag starts at `at`. */
export function objectAt(
  input: string,
  at: number,
  options: HeadOptions,
): { component: Component; end: number } | undefined {
  spritePattern.lastIndex = headPattern.lastIndex = at
  const sprite = spritePattern.exec(input)
  if (sprite) {
    const id = (given = ''): string => namespaced(given.toLowerCase().replaceAll(' ', '_'))
    const content = {
      kind: 'sprite',
      atlas: id(sprite[1] ?? sprite[2]),
      sprite: id(sprite[3] ?? sprite[4]),
    } as const
    return { component: componentOf(content), end: spritePattern.lastIndex }
  }
  const head = headPattern.exec(input)
  if (!head) return undefined
  const [, first, second, tag, id = ''] = head
  const end = headPattern.lastIndex
  if (first !== undefined) return { component: parseHead(first, second, options), end }
  const profile = tag === 'mineskin' ? profileFrom(tag, id, options) : profileOfTexture(id)
  return { component: headOf(profile, true, options), end }
}

/** The tag for a sprite or head. */
export function spellObject(content: Extract<Content, { kind: 'sprite' | 'head' }>): string {
  if (content.kind === 'sprite') return `<sprite:"${content.atlas}":"${content.sprite}">`
  const skin = content.properties?.find(({ name }) => name === 'textures')
  if (skin) return `<head:signed_texture:${skin.value}${skin.signature ? `;${skin.signature}` : ''}>`
  const who = content.name ?? content.uuid ?? content.texture?.replace(/^.*:/, '')
  return who === undefined ? '' : `<head:${who}${content.hat ? '' : ':false'}>`
}
