import { realpathSync } from 'node:fs'
import platformPath, { type PlatformPath } from 'node:path'

/** An absolute path as Vite spells it. On Windows a shell may give `c:\a`, which Vite calls `C:/a`. */
export function moduleIdOf(path: string, paths: PlatformPath = platformPath): string {
  if (paths.sep === '/') return paths.resolve(path)
  const plain = path.replace(/^\\\\\?\\UNC\\/, '\\\\').replace(/^\\\\\?\\/, '')
  return paths
    .resolve(plain)
    .replaceAll('\\', '/')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase())
}

/** Vite names a file by its real path: with no link, junction or short name such as `RUNNER~1` in it. */
export function realPath(path: string): string {
  try {
    return moduleIdOf(realpathSync.native(path))
  } catch {
    // Some of Windows' virtual drives refuse the native call.
    return moduleIdOf(realpathSync(path))
  }
}
