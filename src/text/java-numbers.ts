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

/** Java's cast to `int`: it cuts the fraction, stops at the ends of the range, and makes NaN zero. */
export function toJavaInt(value: number): number {
  return Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1) | 0
}

/** Java's `Double.toString`, which always has a fraction. */
export function formatJavaDouble(value: number): string {
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0'
  if (!Number.isFinite(value)) return String(value)
  const isPlain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7
  const [digits = '', exponent] = (isPlain ? String(value) : value.toExponential()).split('e')
  return `${digits}${digits.includes('.') ? '' : '.0'}${exponent ? `E${Number(exponent)}` : ''}`
}
