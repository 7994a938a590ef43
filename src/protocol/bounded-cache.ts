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

  set(key: string, value: Value): Value {
    if (key.length > this.budget) return value
    this.weight += key.length + entryWeight
    if (this.weight > this.budget) {
      this.older = this.recent
      this.recent = new Map()
      this.weight = key.length + entryWeight
    }
    this.recent.set(key, value)
    return value
  }
}
