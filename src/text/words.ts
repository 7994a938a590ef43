const wordCharacter = String.raw`[\p{L}\p{N}\p{M}_]`

/** Finds these words whole: `Alice` is in `[VIP] Alice`, and not in `Alice2`. */
export function wholeWords(words: string, { ignoreCase = false } = {}): RegExp {
  const escaped = words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  const before = new RegExp(`^${wordCharacter}`, 'u').test(words) ? `(?<!${wordCharacter})` : ''
  const after = new RegExp(`${wordCharacter}$`, 'u').test(words) ? `(?!${wordCharacter})` : ''
  return new RegExp(before + escaped + after, ignoreCase ? 'iu' : 'u')
}
