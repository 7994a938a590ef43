import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of the first of these programs that is on the PATH. The first name is also its Debian package. */
export function installed(...names: [string, ...string[]]): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (path) return path
  throw new Error(`This test needs ${names.join(' or ')} on the PATH. On Debian: apt-get install ${names[0]}`)
}
