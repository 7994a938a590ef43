import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { strToU8, zipSync } from 'fflate'
import { compileJava } from '../java/build.js'
import { minestomJars } from '../minestom/start.js'

const libraries = () => minestomJars('1.21.11')

async function jarOf(source: string, main: string, texts: Record<string, string>): Promise<Buffer> {
  const classPath = await compileJava(
    fileURLToPath(new URL(source, import.meta.url)),
    [main],
    await libraries(),
  )
  const [folder] = classPath.split(delimiter)
  const classes = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])
  const others = Object.entries(texts).map(([name, text]) => [name, strToU8(text)])
  return Buffer.from(zipSync(Object.fromEntries([...others, ...classes])))
}

export async function serverJar(): Promise<Buffer> {
  const folder = dirname(await libraries())
  const urls = readdirSync(folder)
    .filter((name) => name.endsWith('.jar'))
    .map((name) => pathToFileURL(join(folder, name)))
  // A manifest's line holds at most 72 bytes, and goes on after a space.
  const classPath = `Class-Path: ${urls.join(' ')}`.match(/.{1,70}/g).join('\n ')
  return jarOf('server', 'PluginHost', { 'META-INF/MANIFEST.MF': `Main-Class: PluginHost\n${classPath}\n` })
}

export const pluginJar = (fault: '' | 'idle-nick' | 'idle-unnick' | 'stale-nametag' = ''): Promise<Buffer> =>
  jarOf('plugin', 'Masquerade', { 'META-INF/services/java.lang.Runnable': 'Masquerade', fault })
