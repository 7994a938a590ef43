import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { mavenClassPath } from './build.js'
import { findJdk } from './jdk.js'

const folder = mkdtempSync(join(tmpdir(), 'onlooker-jdks-'))
afterAll(() => rmSync(folder, { recursive: true }))

function install(name: string, version: string, tools: string[]): string {
  const home = join(folder, name)
  mkdirSync(join(home, 'bin'), { recursive: true })
  writeFileSync(join(home, 'release'), `JAVA_VERSION="${version}"\n`)
  for (const tool of tools)
    for (const ending of ['', '.exe']) writeFileSync(join(home, 'bin', tool + ending), '')
  return home
}

const jdk17 = install('a-jdk-17', '17.0.15', ['java', 'javac'])
install('b-jre-25', '25.0.1', ['java'])
const jdk25 = install('c-jdk-25', '25.0.1', ['java', 'javac'])
const jdk26 = install('d-jdk-26', '26', ['java', 'javac'])

test('JAVA_HOME wins when it is new enough, and the system folder is searched when it is not', () => {
  expect(findJdk(25, { javaHome: jdk26, folders: [folder] }).home).toBe(jdk26)
  expect(findJdk(25, { javaHome: jdk17, folders: [folder] }).home).toBe(jdk25)
})

test('without a JDK the error says what to install', () => {
  expect(() => findJdk(25, { javaHome: jdk17, folders: [join(folder, 'none')] })).toThrow(
    /need JDK 25.*Install one.*JAVA_HOME/s,
  )
})

test('without Maven the error says what to install', async () => {
  await expect(mavenClassPath([], join(folder, 'mvn'))).rejects.toThrow(/need Maven\. Install it/)
})
