/** What an entry costs besides its key, so that many short keys are bounded too. */
const entryWeight = 64

/**
 * Keeps what was used lately, up to about twice `budget` characters of keys. Two generations stand
 * in for a recency list: a hit costs one look-up, and eviction drops a whole map.
 */
export class BoundedCache<Value> {
  private recent = new Map<string, Value>()
  private older = new Map<string, Value>()
  private weight = 0

  constructor(private readonly budget: number) {}

  get(key: string): Value | undefined {
    const recent = this.recent.get(key)
    if (recent !== undefined) return recent
    const older = this.older.get(key)
    return older === undefined ? undefined : this.set(key, older)
  }

  /** `size` is what the value weighs, where its key does not tell. */
  set(key: string, value: Value, size = 0): Value {
    const weight = key.length + size
    if (weight > this.budget) return value
    this.weight += weight + entryWeight
    if (this.weight > this.budget) {
      this.older = this.recent
      this.recent = new Map()
      this.weight = weight + entryWeight
    }
    this.recent.set(key, value)
    return value
  }
}
