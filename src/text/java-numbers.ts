const floatPattern = /^([-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?=[fFdD]?$)|Infinity$|NaN$))/

/** Java's `Integer.parseInt`: a sign and digits that fit in 32 bits, and nothing else. */
export function parseJavaInt(value: string, radix: 10 | 16 = 10): number | undefined {
  if (!(radix === 10 ? /^[-+]?\d+$/ : /^[-+]?[0-9a-f]+$/i).test(value)) return undefined
  const int = parseInt(value, radix)
  return int === (int | 0) ? int | 0 : undefined
}

/** Java's `Double.parseDouble` for decimals: it takes surrounding spaces and a suffix such as `f`. */
export function parseJavaDouble(value: string): number | undefined {
  const digits = floatPattern.exec(value.trim())?.[1]
  return digits === undefined ? undefined : Number(digits)
}
