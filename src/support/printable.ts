// Control characters but tab and line feed, the marks that reorder a line, and what XML cannot hold.
const unprintable = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu
// GitHub obeys `::name::` at the start of a line. It, Azure and TeamCity obey `##[`, `##vso[` and `##teamcity[` anywhere.
const ciCommandMark = /:(?=[a-z][\w-]*(?: |::))(?<=^[^\S\n]*::)|#(?=(?:vso|teamcity)?\[)(?<=##)/gim

const spelledOut = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Spells out one character of whatever a CI service would take for a command in its log. */
export const withoutCiCommands = (untrusted: string): string => untrusted.replace(ciCommandMark, spelledOut)

/** Spells out characters that a terminal or a CI service would obey or a report could not hold, as `\u001b`. */
export function printable(untrusted: string): string {
  return withoutCiCommands(untrusted.replace(unprintable, spelledOut))
}
