import { log } from '../support/log.js'
import { quoted } from '../support/quoted.js'
import type { Component } from '../text/component.js'
import { readNbt, skipNbt, type Nbt } from './bytes/nbt.js'
import { Reader } from './bytes/reader.js'
import { readComponent } from './components/read.js'
import type { DecoderMemory } from './decoder-memory.js'
import { fixes, Malformed, type RuleId } from './rejections.js'
import type { Release } from './release.js'
import type { Phase, Position, Rejection, Update } from './updates.js'
import type { WireRules } from './wire-rules.js'

/** Reads the fields of one kind of packet, to the last byte. */
export type Handler = (packet: Packet, memory: DecoderMemory) => Update | Update[] | undefined

/** Handlers by minecraft-data's name for the packet. */
export type Handlers = Readonly<Record<string, Handler>>

const warnedOf = new Set<string>()

/** A packet that is being read, and what has been found wrong with it. */
export class Packet extends Reader {
  readonly rules: WireRules
  name = ''
  /** Faults that do not stop the reading. */
  rejections: Rejection[] | undefined
  /**
   * Set once a field has been read by minecraft-data's schema. That schema has faults of its own, so
   * from there on a failure proves nothing about the server.
   */
  unsure = false
  private subjectKind = ''
  private subject: string | number = ''

  constructor(
    bytes: Buffer,
    readonly phase: Phase,
    readonly release: Release,
  ) {
    super(bytes)
    this.rules = release.rules
  }

  /** Names the team, objective or entity for any message about this packet. */
  about<Subject extends string | number>(kind: string, subject: Subject): Subject {
    this.subjectKind = kind
    this.subject = subject
    return subject
  }

  rejection(rule: RuleId, failure: Rejection['failure'], finding: string): Rejection {
    const subject = typeof this.subject === 'string' ? quoted(this.subject) : this.subject
    const about = this.subjectKind && ` for ${this.subjectKind} ${subject}`
    const message = `The ${this.name || this.phase} packet${about} ${finding}. ${fixes[rule]}`
    return { kind: 'rejected', rule, failure, message }
  }

  report(rule: RuleId, failure: Rejection['failure'], finding: string): void {
    if (!this.unsure) (this.rejections ??= []).push(this.rejection(rule, failure, finding))
  }

  /** Runs `read`, and keeps what it has gathered if the schema leads it astray. */
  asFarAsPossible(read: () => void): void {
    try {
      read()
    } catch (error) {
      if (!this.excuses(error)) throw error
      this.skipRest()
    }
  }

  /** Whether a failure may be the schema's. If so it is logged, since the view now lacks something. */
  excuses(error: unknown): boolean {
    if (!this.unsure || (error instanceof Malformed && error.isCertain)) return false
    const packets = `${this.name} packet of ${this.release.gameVersion}`
    if (!warnedOf.has(packets)) {
      warnedOf.add(packets)
      log.warn(
        `Part of a ${packets} could not be read, and is missing from the view. Either the server or minecraft-data has its layout wrong.`,
      )
    }
    return true
  }

  component(): Component {
    return readComponent(this)
  }

  optionalComponent(): Component | undefined {
    return this.bool() ? this.component() : undefined
  }

  nbt(): Nbt | undefined {
    return readNbt(this, this.rules.namelessNbt)
  }

  skipNbt(): void {
    skipNbt(this, this.rules.namelessNbt)
  }

  position(): Position {
    return { x: this.f64(), y: this.f64(), z: this.f64() }
  }
}
