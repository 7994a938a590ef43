const longestWord = 16
const slots = 1024
const words = new Array<string>(slots).fill('')

/**
 * Reads a short ASCII string, and gives nothing for any other. Most strings in a component are a few
 * keys and colours, and finding one here costs less than decoding it again and hashing it as a key.
 */
export function shortWord(bytes: Buffer, start: number, end: number): string | undefined {
  if (end - start > longestWord) return undefined
  let hash = 0
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number
    if (byte >= 0x80) return undefined
    hash = (hash * 31 + byte) & (slots - 1)
  }
  const known = words[hash] as string
  let matches = known.length === end - start
  for (let at = start; matches && at < end; at++) matches = known.charCodeAt(at - start) === bytes[at]
  return matches ? known : (words[hash] = bytes.toString('latin1', start, end))
}
