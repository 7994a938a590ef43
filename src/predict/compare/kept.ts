/**
 * Works once for each object. A search predicts a whole part again for every frame that it tries, and all
 * but one line of it come out as the same cells.
 */
export function keptFor<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => (values.has(key) ? values : values.set(key, compute(key))).get(key) as Value
}
