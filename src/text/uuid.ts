/** Reads a UUID as leniently as Java does, where `1-2-3-4-5` is one. Gives the usual spelling. */
export function parseUuid(value: string): string | undefined {
  if (value.length > 36 || !/^\+?[0-9a-f]+(-\+?[0-9a-f]+){4}$/i.test(value)) return undefined
  const groups = value.replaceAll('+', '').toLowerCase().split('-')
  if (groups.some((group) => BigInt(`0x${group}`) >= 2n ** 63n)) return undefined
  return [8, 4, 4, 4, 12].map((width, index) => groups[index]!.padStart(width, '0').slice(-width)).join('-')
}

export function uuidOfInts(ints: readonly number[]): string {
  const digits = ints.map((int) => (int >>> 0).toString(16).padStart(8, '0')).join('')
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

export function intsOfUuid(uuid: string): number[] {
  const digits = uuid.replaceAll('-', '')
  return [0, 8, 16, 24].map((start) => parseInt(digits.slice(start, start + 8), 16) | 0)
}
