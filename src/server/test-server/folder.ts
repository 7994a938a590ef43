import { randomUUID } from 'node:crypto'
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { parse, stringify } from 'dot-properties'
import { parseDocument } from 'yaml'
import { offlineUuidOf } from '../../nick/offline-uuid.js'
import { UsageError } from '../../support/errors.js'
import { isFolder } from '../../support/files.js'
import { readTextFile } from '../../support/text-file.js'
import type { Platform } from './platforms.js'
import type { ProgramSettings, TestServerSettings } from './settings.js'

export const host = '127.0.0.1'

/** Quick to start, and quiet. The config's `properties` go over these. */
const defaultProperties = {
  'online-mode': false,
  'enforce-secure-profile': false,
  'level-type': 'FLAT',
  'generate-structures': false,
  'allow-nether': false,
  difficulty: 'peaceful',
  'spawn-monsters': false,
  'spawn-animals': false,
  'spawn-protection': 0,
  'view-distance': 4,
  'simulation-distance': 4,
  'max-players': 200,
  'white-list': false,
  'snooper-enabled': false,
}

const defaultProxyProperties = {
  'config-version': '2.7',
  'online-mode': false,
  'force-key-authentication': false,
  'player-info-forwarding-mode': 'NONE',
  'forwarding-secret-file': 'forwarding.secret',
  // Otherwise the proxy repeats the asker's version, and the back end's cannot be detected.
  'ping-passthrough': 'ALL',
}

/** The folder that one program runs in. */
export class ServerFolder {
  #plugins: string[] = []

  constructor(readonly path: string) {}

  copyFiles(key: string, named: string | undefined, configFolder: string): void {
    if (named === undefined) return
    const source = resolve(configFolder, named)
    if (!isFolder(source)) throw new UsageError(`${key} is ${source}, which is not a folder.`)
    // Through a link that was copied as a link, the server would change the user's own files.
    cpSync(source, this.path, { recursive: true, dereference: true })
  }

  /** Replaces the jars of the last call, since a new build can have a new name. */
  installPlugins(jars: readonly string[]): void {
    for (const old of this.#plugins) rmSync(old, { force: true })
    mkdirSync(join(this.path, 'plugins'), { recursive: true })
    this.#plugins = jars.map((jar) => {
      const copy = join(this.path, 'plugins', basename(jar))
      copyFileSync(jar, copy)
      return copy
    })
  }

  setUpServer(settings: TestServerSettings, { listFolder = '.', ownConfig }: Platform, port: number): void {
    const properties = {
      ...defaultProperties,
      ...(parse(this.#read('server.properties')) as Record<string, string>),
      // A file that was copied from a live server would lock the bots out.
      ...{ 'online-mode': false, 'enforce-secure-profile': false, 'white-list': false, 'enable-rcon': false },
      ...settings.properties,
      ...{ 'server-ip': host, 'server-port': port, 'enable-query': false },
    }
    const pairs = Object.entries(properties).map(([key, value]) => [key, String(value)])
    this.#write('server.properties', `${stringify(pairs, { keySep: '=', lineWidth: null })}\n`)
    this.#setYaml('bukkit.yml', ['settings', 'connection-throttle'], 0)
    this.#setYaml('plugins/bStats/config.yml', ['enabled'], false)
    if (ownConfig && this.#read(ownConfig.file)) {
      for (const [key, value] of Object.entries(ownConfig.keys(host, port)))
        this.#setYaml(ownConfig.file, key.split('.'), value)
    }
    if (settings.acceptEula) this.#write('eula.txt', 'eula=true\n')
    if (settings.operators) {
      const operators = settings.operators.map((name) => ({ uuid: offlineUuidOf(name), name, level: 4 }))
      this.#write(join(listFolder, 'ops.json'), JSON.stringify(operators))
    }
    if (settings.everyoneMay) {
      // Glowstone splits a key at its dots, so the name has none and the children are a list.
      const everyone = { default: true, children: settings.everyoneMay }
      this.#setYaml(join(listFolder, 'permissions.yml'), ['onlooker-everyone'], everyone)
    }
  }

  setUpProxy({ properties }: ProgramSettings, port: number, backEnd: string): void {
    const top = Object.entries({ ...defaultProxyProperties, ...properties, bind: `${host}:${port}` })
    const lines = [
      ...top.map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
      ...['[servers]', `test = "${backEnd}"`, 'try = ["test"]', '[forced-hosts]'],
      ...['[advanced]', 'login-ratelimit = 0', '[query]', 'enabled = false'],
    ]
    this.#write('velocity.toml', `${lines.join('\n')}\n`)
    if (!this.#read('forwarding.secret')) this.#write('forwarding.secret', randomUUID())
    this.#write('plugins/bStats/config.txt', `enabled=false\nserver-uuid=${randomUUID()}\n`)
  }

  get acceptsEula(): boolean {
    const path = join(this.path, 'eula.txt')
    return existsSync(path) && /^eula\s*=\s*true/im.test(readFileSync(path, 'latin1'))
  }

  #read(name: string): string {
    const path = join(this.path, name)
    return existsSync(path) ? readTextFile(path) : ''
  }

  #write(name: string, text: string): void {
    const path = join(this.path, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }

  #setYaml(name: string, keys: readonly string[], value: unknown): void {
    const document = parseDocument(this.#read(name))
    const [fault] = document.errors
    if (fault) throw new UsageError(`${name} in testServer.files: ${fault.message.split('\n')[0]}`)
    document.setIn(keys, value)
    this.#write(name, String(document))
  }
}
