import { text, type Component, type Style } from '../../text/component.js'
import { NestingError } from '../../text/errors.js'
import { readComponent as fromValue } from '../../text/json/read.js'
import { BoundedCache } from '../bounded-cache.js'
import { compoundOf, type Nbt } from '../bytes/nbt.js'
import type { Limit, Reader } from '../bytes/reader.js'
import { isRepeat } from '../bytes/repeats.js'
import { Malformed, type RuleId } from '../rejections.js'
import { perRelease, type Release } from '../release.js'
import { ComponentCheck } from './check.js'
import { parseAsGson } from './gson.js'
import { readSimpleComponent } from './simple.js'

const shortJson: Limit = { max: 32_767, rule: 'component-too-long', field: 'component JSON' }
const longJson: Limit = { ...shortJson, max: 262_144 }

/** Animations repeat their frames, and every bot on a server is sent the same ones. */
const cacheOf = perRelease(() => new BoundedCache<Component>(512 * 1024))
const legacyCache = new BoundedCache<Component>(128 * 1024)

/** What reading a component needs of its packet. */
interface Source extends Reader {
  readonly release: Release
  readonly rules: Release['rules']
  nbt(): Nbt | undefined
  skipNbt(): void
  report(rule: RuleId, failure: 'throw', finding: string): void
}

/** Reads a component as the packet's version does. Bytes that keep coming give the same object while it is cached. */
export function readComponent(packet: Source): Component {
  const { rules, offset: start } = packet
  if (rules.nbtComponents) packet.skipNbt()
  else packet.skipString()
  // Keeping what never comes again costs the collector more than reading it does.
  const key = isRepeat(packet.bytes, start, packet.offset) ? packet.keySince(start) : undefined
  const cached = key === undefined ? undefined : cacheOf(packet.release).get(key)
  if (cached) return cached

  packet.offset = start
  let component = rules.nbtComponents ? readSimpleComponent(packet) : undefined
  if (!component) {
    packet.offset = start
    const check = new ComponentCheck(rules)
    component = build(readValue(packet), packet.release, check)
    if (check.thrown !== undefined) {
      packet.report('translation-specifier-unsupported', 'throw', check.thrown)
      return component
    }
  }
  return key === undefined ? component : cacheOf(packet.release).set(key, component)
}

function readValue(packet: Source): unknown {
  const { nbtComponents, shortComponents, lenientJson } = packet.rules
  if (nbtComponents) return packet.nbt()
  return parseAsGson(packet.string(shortComponents ? shortJson : longJson), lenientJson)
}

/** A string with § codes, which stay in the text for the view to apply. */
export function legacyComponent(value: string): Component {
  return legacyCache.get(value) ?? legacyCache.set(value, text(value))
}

/** For JSON that a client gives up on without failing the packet, such as an item's name. */
export function componentOrNothing(json: string, release: Release): Component | undefined {
  return orNothing(() => build(parseAsGson(json, true), release))
}

/** The same for a component that is part of other NBT. */
export function valueOrNothing(value: unknown, release: Release): Component | undefined {
  return orNothing(() => build(value, release))
}

/** For a component within NBT that a client does fail the packet for. */
export const componentOf = (value: unknown, release: Release): Component => build(value, release)

function orNothing(read: () => Component): Component | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Malformed) return undefined
    throw error
  }
}

/** A style with no text, as number formats and chat types hold. */
export function styleOf(value: unknown, release: Release): Style {
  return build({ ...compoundOf(value), text: '' }, release).style
}

function build(
  value: unknown,
  { gameVersion, rules }: Release,
  check = new ComponentCheck(rules),
): Component {
  check.component(value)
  try {
    // The check has passed, so whatever else is wrong is something that the client lets go.
    return fromValue(value, { gameVersion, onFault: () => {} })
  } catch (error) {
    if (error instanceof NestingError)
      throw new Malformed('component-too-deep', 'has a component nested too deep')
    throw error
  }
}
