/** What differs between the programs that a jar can be. */
export interface Platform {
  /** It prints this once its plugins are enabled, which can be after it answers a ping. */
  readonly readyText?: string
  /** It holds Mojang's code, and does not start until the licence is accepted. */
  readonly needsEula?: boolean
  /** Where it looks for `ops.json` and `permissions.yml`. */
  readonly listFolder?: string
  /** A YAML file that it reads in place of `server.properties` once it exists, and what that must say. */
  readonly ownConfig?: { readonly file: string; keys(host: string, port: number): Record<string, unknown> }
  readonly isVelocity?: boolean
  readonly stopCommand?: string
}

const glowstoneConfig: Platform['ownConfig'] = {
  file: 'config/glowstone.yml',
  keys: (host, port) => ({
    'server.ip': host,
    'server.port': port,
    'server.online-mode': false,
    'advanced.connection-throttle': 0,
    'extras.query-enabled': false,
    'extras.rcon-enabled': false,
  }),
}

const byMainClass: readonly (readonly [RegExp, Platform])[] = [
  [
    /^(io\.papermc\.paperclip|com\.destroystokyo\.paperclip|org\.bukkit\.craftbukkit|net\.minecraft)\./,
    { readyText: 'Done (', needsEula: true, stopCommand: 'stop' },
  ],
  [
    /^net\.glowstone\./,
    {
      readyText: 'Ready for connections',
      listFolder: 'config',
      stopCommand: 'stop',
      ownConfig: glowstoneConfig,
    },
  ],
  [/^com\.velocitypowered\./, { readyText: 'Done (', isVelocity: true, stopCommand: 'shutdown' }],
]

export const platformOf = (mainClass: string): Platform =>
  byMainClass.find(([pattern]) => pattern.test(mainClass))?.[1] ?? {}
