// Control characters but tab and line feed, the marks that reorder a line, and what XML cannot hold.
const unprintable = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu

/** Spells out characters that a terminal would obey or a report could not hold, as `\u001b`. */
export function printable(untrusted: string): string {
  return untrusted.replace(unprintable, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
