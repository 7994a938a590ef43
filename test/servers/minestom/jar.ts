import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { strToU8, zipSync } from 'fflate'
import { minestomCommand, type MinestomOptions } from './start.js'

/** The test server as a jar that `java -jar` runs. Its arguments are the port and the features. */
export async function minestomJar(options: MinestomOptions): Promise<Uint8Array> {
  const words = await minestomCommand(options)
  const [classes, everyJar] = words[words.indexOf('-cp') + 1].split(delimiter)
  const libraries = readdirSync(dirname(everyJar))
    .filter((name) => name.endsWith('.jar'))
    .map((name) => pathToFileURL(join(dirname(everyJar), name)).href)
  const classPath = `Class-Path: ${libraries.join(' ')}`.replace(/.{70}(?=.)/g, '$&\r\n ')
  return zipSync({
    'META-INF/MANIFEST.MF': strToU8(`Manifest-Version: 1.0\r\nMain-Class: Main\r\n${classPath}\r\n`),
    ...Object.fromEntries(readdirSync(classes).map((name) => [name, readFileSync(join(classes, name))])),
  })
}
