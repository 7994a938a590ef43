import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { strToU8, zipSync } from 'fflate'
import { onTestFinished } from 'vitest'

export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'onlooker project '))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content, { mode: 0o755 })
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { folder, write }
}

const classFile = (java: number) => Uint8Array.of(0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, java + 44)

export const serverJar = (mainClass = 'demo.Main', java = 8, more = {}) =>
  zipSync({
    'META-INF/MANIFEST.MF': strToU8(`Manifest-Version: 1.0\r\nMain-Class: ${mainClass}\r\n`),
    [`${mainClass.replaceAll('.', '/')}.class`]: classFile(java),
    ...more,
  })

export const pluginJar = (java = 8) =>
  zipSync({ 'plugin.yml': strToU8('name: Demo\nmain: demo.Plugin\n'), 'demo/Plugin.class': classFile(java) })

const toy = fileURLToPath(new URL('toy-server.js', import.meta.url))

/** The files of a Java that runs the toy server, whatever the jar. */
export const fakeJava = (home: string, version: string) => ({
  [`${home}/release`]: `JAVA_VERSION="${version}"\n`,
  [`${home}/bin/java`]: `#!/bin/sh\nprintf '%s\\n' "$@" > arguments\necho "In $PWD"\nexec "${process.execPath}" "${toy}" $SERVER_PORT\n`,
})
