/** A difference between game versions. Both ends are inclusive. */
export interface VersionRule {
  readonly since?: string
  readonly until?: string
  readonly why: string
}

/** Negative when `a` is the older release. */
export function compareVersions(a: string, b: string): number {
  const left = a.split('.').map(Number)
  const right = b.split('.').map(Number)
  for (let part = 0; part < Math.max(left.length, right.length); part++) {
    const difference = (left[part] ?? 0) - (right[part] ?? 0)
    if (difference !== 0) return difference
  }
  return 0
}

export function holdsOn({ since, until }: Omit<VersionRule, 'why'>, gameVersion: string): boolean {
  return (
    (since === undefined || compareVersions(gameVersion, since) >= 0) &&
    (until === undefined || compareVersions(gameVersion, until) <= 0)
  )
}

/** Which of the named rules hold on a version. */
export function resolveRules<Name extends string>(
  rules: Readonly<Record<Name, VersionRule>>,
  gameVersion: string,
): Readonly<Record<Name, boolean>> {
  const entries = Object.entries<VersionRule>(rules).map(([name, rule]) => [name, holdsOn(rule, gameVersion)])
  return Object.fromEntries(entries) as Record<Name, boolean>
}
