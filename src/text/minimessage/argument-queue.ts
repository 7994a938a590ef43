import { InvalidTagError } from '../errors.js'
import { parseJavaDouble, parseJavaInt } from '../java-numbers.js'

/** One argument of a tag, without its quotes. */
export class TagArgument {
  constructor(readonly value: string) {}

  get lowerValue(): string {
    return this.value.toLowerCase()
  }

  /** `true` or `on`. */
  get isTrue(): boolean {
    return this.value === 'true' || this.value === 'on'
  }

  /** `false` or `off`. */
  get isFalse(): boolean {
    return this.value === 'false' || this.value === 'off'
  }

  asInt(): number | undefined {
    return parseJavaInt(this.value)
  }

  asDouble(): number | undefined {
    return parseJavaDouble(this.value)
  }
}

/** A tag's arguments, first to last. Popping one that is not there leaves the tag as literal text. */
export class ArgumentQueue {
  private index = 0

  constructor(private readonly values: readonly string[]) {}

  hasNext(): boolean {
    return this.index < this.values.length
  }

  peek(): TagArgument | undefined {
    return this.hasNext() ? new TagArgument(this.values[this.index]!) : undefined
  }

  pop(): TagArgument {
    return this.popOr('an argument is missing')
  }

  /** As `pop`, with the reason to give when there is no argument left. */
  popOr(reason: string): TagArgument {
    if (!this.hasNext()) throw new InvalidTagError(reason)
    return new TagArgument(this.values[this.index++]!)
  }

  /** Pops all that are left. */
  rest(): TagArgument[] {
    const left = this.values.slice(this.index)
    this.index = this.values.length
    return left.map((value) => new TagArgument(value))
  }

  /** Refuses the tag if it has an argument left. */
  expectEnd(): void {
    if (this.hasNext()) throw new InvalidTagError('it has too many arguments')
  }

  /** Goes back to the first argument. */
  reset(): void {
    this.index = 0
  }
}
