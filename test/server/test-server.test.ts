import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'yaml'
import { strToU8 } from 'fflate'
import { expect, onTestFinished, test, vi } from 'vitest'
import { settingsWith } from '../../src/config/overlay.js'
import { controlOf, openTargets, runningFor } from '../../src/config/target.js'
import { ping } from '../../src/link/ping.js'
import { findJava } from '../../src/server/test-server/java.js'
import { filesToWatch } from '../../src/server/test-server/local-files.js'
import { freePort } from '../link/free-port.js'
import { patiently } from '../link/join.js'
import { fakeJava, pluginJar, project, serverJar } from './fake-java.js'
import { paperService } from './paper-service.js'

function setUp(testServer: object, files = {}, config = {}) {
  const { folder, write } = project({
    ...fakeJava('jdk', '21.0.1'),
    'server.jar': serverJar(),
    'tmp/.keep': '',
    'onlooker.config.json': JSON.stringify({
      testServer: { jar: 'server.jar', java: 'jdk', ...testServer },
      ...config,
    }),
    ...files,
  })
  const file = join(folder, 'onlooker.config.json')
  vi.stubEnv('TMPDIR', join(folder, 'tmp'))
  onTestFinished(() => void vi.unstubAllEnvs())
  const folders = () =>
    readdirSync(join(folder, 'tmp'))
      .filter((name) => name.startsWith('onlooker-server-'))
      .map((name) => join(folder, 'tmp', name))
  return {
    ...{ folder, write, file, folders },
    read: (name: string) =>
      readFileSync(
        folders()
          .map((at) => join(at, name))
          .find(existsSync),
        'utf8',
      ),
    async open() {
      const target = await openTargets(settingsWith({ config: file }, true))
      onTestFinished(target.close)
      return target
    },
  }
}

test('a jar runs on loopback in a folder of its own, which goes with it', async () => {
  const { open, read, folders } = setUp(
    {
      files: 'files',
      operators: ['Alice'],
      everyoneMay: ['demo.nick'],
      properties: { motd: 'Hello', 'server-ip': '0.0.0.0' },
      args: ['--listen', '{host}:{port}'],
      grantCommand: 'grant {player} {permission}',
    },
    {
      'files/server.properties': 'online-mode=true\r\npvp=false\r\n',
      'files/bukkit.yml': 'settings: { connection-throttle: 4000, allow-end: false }',
    },
    { permissions: { Bob: ['demo.see'] } },
  )

  const { address, close } = await open()

  expect(read('server.properties').split('\n')).toEqual(
    expect.arrayContaining([
      ...['server-ip=127.0.0.1', `server-port=${address.split(':')[1]}`],
      ...['online-mode=false', 'level-type=FLAT', 'pvp=false', 'motd=Hello'],
    ]),
  )
  expect(read('bukkit.yml')).toBe('settings: { connection-throttle: 0, allow-end: false }\n')
  expect(JSON.parse(read('ops.json'))).toEqual([
    { name: 'Alice', uuid: '10920508-d5d8-3eed-93d2-92f193afe7d7', level: 4 },
  ])
  expect(parse(read('permissions.yml'))).toEqual({
    'onlooker-everyone': { default: true, children: ['demo.nick'] },
  })
  expect(read('arguments')).toMatch(new RegExp(`server.jar\n--listen\n${address}\n$`))
  expect(readdirSync(folders()[0])).not.toContain('eula.txt')
  await expect.poll(() => read('diary'), patiently).toContain('grant Bob demo.see')
  await close()
  expect(folders()).toEqual([])
  await expect(ping(address)).rejects.toThrow('Nothing is listening')
})

test('a config that Glowstone reads in place of server.properties gets the address too', async () => {
  const { open, read } = setUp(
    { files: 'files', readyText: 'Done', operators: ['Alice'] },
    {
      'server.jar': serverJar('net.glowstone.GlowServer'),
      'files/config/glowstone.yml': 'server:\n  ip: 0.0.0.0\n  motd: Hi\n',
    },
  )

  const [ip, port] = (await open()).address.split(':')

  expect(parse(read('config/glowstone.yml')).server).toEqual({
    ip,
    port: Number(port),
    motd: 'Hi',
    'online-mode': false,
  })
  expect(read('config/ops.json')).toContain('Alice')
})

test.runIf(process.platform === 'linux')(
  'a jar that holds its port beyond 127.0.0.1 is stopped',
  async () => {
    // A second loopback address stands in for all of them.
    const port = await freePort()
    const other = createServer().listen(port, '127.0.0.2')
    onTestFinished(() => void other.close())
    const { open, folders } = setUp({ port })

    await expect(open()).rejects.toThrow('listens on every address')
    expect(folders()).toEqual([])
  },
)

test('a restart loads the newest build of a plugin, and no by-product of it', async () => {
  const { open, folder, folders, write, file } = setUp(
    { plugins: 'libs/*.jar' },
    { 'libs/demo-1.jar': pluginJar(), 'libs/demo-1-sources.jar': pluginJar() },
  )
  const installed = () => readdirSync(join(folders()[0], 'plugins')).filter((name) => name.endsWith('.jar'))
  const target = await open()
  expect(installed()).toEqual(['demo-1.jar'])

  rmSync(join(folder, 'libs/demo-1.jar'))
  write('libs/demo-2.jar', pluginJar())
  await controlOf(target, {}).restart()

  expect(installed()).toEqual(['demo-2.jar'])
  expect(filesToWatch(settingsWith({ config: file }))).toEqual(
    ['server.jar', 'libs/demo-2.jar'].map((name) => join(folder, name)),
  )
})

test("a console command goes to the test server, though another server's RCON password is set", async () => {
  const target = await setUp({}).open()
  vi.stubEnv('ONLOOKER_RCON_PASSWORD', 'of-another-server')
  // Too long for RCON, which would refuse it before connecting to anything.
  const command = `say ${'a'.repeat(1500)}`

  expect(await controlOf(target, {}).console(command)).toBe(`Did ${command}`)
})

test('bots are sent to the proxy, which knows the server behind it', async () => {
  const { open, read } = setUp(
    { proxy: { jar: 'velocity.jar', java: 'jdk' } },
    { 'velocity.jar': serverJar('com.velocitypowered.proxy.Velocity') },
  )

  const { address } = await open()

  const [, port] = /server-port=(\d+)/.exec(read('server.properties'))
  expect(read('velocity.toml')).toContain(`bind = "${address}"\n[servers]\ntest = "127.0.0.1:${port}"`)
})

test('a list of versions gives a downloaded server each, and the licence is never assumed', async () => {
  const build = (id: number) => [{ id, channel: 'STABLE', jar: paperclip({ id: Uint8Array.of(id) }) }]
  const service = await paperService({ 'folia/1.20.4': build(1), 'folia/1.21.4': build(2) })
  const folia = { jar: undefined, folia: ['1.20.4', '1.21.4'], downloadUrl: service.url }
  await expect(setUp(folia).open()).rejects.toThrow('acceptEula')
  expect(service.agents).toEqual([])
  const { open, folder, folders, file, read } = setUp({ ...folia, acceptEula: true })
  vi.stubEnv('ONLOOKER_CACHE', join(folder, 'cache'))

  const { running } = await open()

  const jarFor = (gameVersion: string) => {
    const { address } = runningFor({ folder, running, gameVersions: [gameVersion] })
    const textOf = (at: string, name: string) => readFileSync(join(at, name), 'utf8')
    const own = folders().find((at) =>
      textOf(at, 'server.properties').includes(`port=${address.split(':')[1]}\n`),
    )
    return /folia-.*jar$/m.exec(textOf(own, 'arguments'))[0]
  }
  expect(folia.folia.map(jarFor)).toEqual(['folia-1.20.4-1.jar', 'folia-1.21.4-2.jar'])
  expect(read('eula.txt')).toBe('eula=true\n')
  await expect(openTargets(settingsWith({ config: file, gameVersion: '1.19.4' }))).rejects.toThrow(
    'no server for 1.19.4',
  )
})

test('the folder goes even when its owner is killed', async () => {
  const { file, folders } = setUp({})
  const module = (name: string) =>
    JSON.stringify(fileURLToPath(new URL(`../../src/config/${name}.ts`, import.meta.url)))
  const script = `Promise.all([import(${module('target')}), import(${module('load')})])
    .then(([target, load]) => target.openTarget(load.loadConfig(${JSON.stringify(file)})))
    .then(() => console.log('up'))`
  const owner = spawn(process.execPath, ['--import', 'tsx', '-e', script], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void owner.kill())
  await once(owner.stdout, 'data')
  expect(folders()).toHaveLength(1)

  owner.kill('SIGKILL')

  await expect.poll(folders, patiently).toEqual([])
})

const paperclip = (more = {}) => serverJar('io.papermc.paperclip.Main', 8, more)

test.each([
  [{}, { 'server.jar': paperclip() }, /MinecraftEULA.*acceptEula/],
  [
    { acceptEula: true },
    { 'server.jar': paperclip({ 'version.json': strToU8('{"java_version": 25}') }) },
    'server.jar needs Java 25 or later, and testServer.java is Java 21.',
  ],
  [{ plugins: 'new.jar' }, { 'new.jar': pluginJar(25) }, 'new.jar needs Java 25'],
  [{ plugins: 'libs/*.jar' }, {}, /names libs\/\*.jar, and there is no such file.*Build it first/],
  [{ plugins: 'cut.jar' }, { 'cut.jar': pluginJar().slice(0, 90) }, 'cut.jar is not a jar'],
  [{ jar: '*.jar' }, { 'other.jar': serverJar() }, 'matches other.jar, server.jar'],
  [{}, { 'server.jar': pluginJar() }, 'has no Main-Class'],
  [{ files: 'nowhere' }, {}, 'nowhere, which is not a folder'],
  [{ java: 'tmp' }, {}, 'there is no Java there'],
  [{ paper: '1.21.4' }, {}, '"testServer" needs exactly one of jar, paper, folia.'],
  [{ operators: ['Alice\nstop'] }, {}, '"operators" needs the names of players.'],
])('%j is refused, and leaves nothing behind (%#)', async (testServer, files, message) => {
  const { open, folders } = setUp(testServer, files)
  await expect(open()).rejects.toThrow(message)
  expect(folders()).toEqual([])
})

test('an address on the command line wins, and one in the config is a mistake', () => {
  expect(settingsWith({ config: setUp({}).file, server: 'localhost:1' }).testServer).toBeUndefined()
  expect(() => settingsWith({ config: setUp({}, {}, { server: 'localhost' }).file })).toThrow(
    '"server" cannot go with it',
  )
})

test('JAVA_HOME wins when it fits, and else the oldest Java that does', () => {
  const { folder } = project({
    ...fakeJava('a', '25'),
    ...fakeJava('b', '17.0.2'),
    ...fakeJava('c', '1.8.0_472'),
  })
  const find = (version: number, home?: string) =>
    findJava({ version, by: 'x.jar' }, { JAVA_HOME: home && join(folder, home) }, [folder])

  expect([find(8), find(8, 'a'), find(11, 'c')]).toEqual(
    ['c', 'a', 'b'].map((home) => join(folder, home, 'bin/java')),
  )
  expect(() => find(26)).toThrow('x.jar needs Java 26 or later, and the newest here is 25.')
})
