import { statSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path)
    return [ino, size, mtimeMs, ctimeMs].join()
  } catch {
    return undefined
  }
}

/**
 * Tells which files have been changed, added or deleted. It polls: a build deletes the folder that a
 * watcher would hold on to, and no events cross a container's or a network's mount.
 */
export class FileChanges {
  readonly #known = new Map<string, string | undefined>()

  /** `find` gives the files that matter now. Those that it has given once stay watched. */
  constructor(
    private readonly find: () => readonly string[],
    private readonly pollMs = 400,
  ) {
    for (const path of find()) this.add(path)
  }

  /** Watches one more file, from its present state. */
  add(path: string): void {
    if (!this.#known.has(path)) this.#known.set(path, stampOf(path))
  }

  /** Resolves once something has changed and then held still, so that a half-written jar is not used. */
  async next(): Promise<string[]> {
    const changed = new Set<string>()
    for (;;) {
      const paths = new Set([...this.#known.keys(), ...this.find()])
      const fresh = [...paths].filter((path) => this.#hasChanged(path))
      if (fresh.length === 0 && changed.size > 0) return [...changed]
      for (const path of fresh) changed.add(path)
      await sleep(this.pollMs)
    }
  }

  #hasChanged(path: string): boolean {
    const [before, now] = [this.#known.get(path), stampOf(path)]
    this.#known.set(path, now)
    return now !== before
  }
}
