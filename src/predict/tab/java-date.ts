/** Formats a local time by the common letters of Java's `SimpleDateFormat`. Other letters stay. */
export function formatJavaDate(pattern: string, date: Date, locale: string): string {
  const word = (options: Intl.DateTimeFormatOptions): string => {
    try {
      return date.toLocaleDateString(locale, options)
    } catch {
      return date.toLocaleDateString('en-US', options)
    }
  }
  const hours = date.getHours()
  const numbers: Readonly<Record<string, number>> = {
    y: date.getFullYear(),
    M: date.getMonth() + 1,
    d: date.getDate(),
    H: hours,
    k: hours || 24,
    K: hours % 12,
    h: hours % 12 || 12,
    m: date.getMinutes(),
    s: date.getSeconds(),
    S: date.getMilliseconds(),
  }
  return pattern.replace(/'([^']*)'|([a-zA-Z])\2*/g, (field, quoted?: string, letter: string = '') => {
    if (quoted !== undefined) return quoted || "'"
    const length = field.length > 3 ? 'long' : 'short'
    if (letter === 'E') return word({ weekday: length })
    if (letter === 'M' && field.length > 2) return word({ month: length })
    if (letter === 'a') return hours < 12 ? 'AM' : 'PM'
    if (field === 'yy') return String(date.getFullYear()).slice(-2)
    return numbers[letter]?.toString().padStart(field.length, '0') ?? field
  })
}
