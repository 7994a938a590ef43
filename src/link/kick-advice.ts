const throttle =
  /throttled|logging in too (fast|quickly)|logging-in-too-fast|connect(ing|ed) too (fast|quickly)|currently being verified/i
const wrongVersion =
  /outdated (client|server)|incompatible client|unsupported (client|protocol) version|please use \d|only compatible with minecraft/i
const stillConnected = /already (connected|online|playing|logged in)|already-connected/i
// Sonar checks a newcomer in a world of its own, and then sends it away.
const verified = /passed the (bot )?verification|(successfully|been) verified.*\b(reconnect|rejoin)/i

export const onlineModeAdvice =
  'Set online-mode=false on a test server (online-mode in velocity.toml, online_mode for BungeeCord, onlineMode for Gate), or give the bot a Microsoft account under "accounts".'

export const secureChatAdvice =
  'The server wants signed chat. Set enforce-secure-profile=false in server.properties; behind Velocity, also proxies.velocity.online-mode: false in paper-global.yml and force-key-authentication = false in velocity.toml. Only a bot with a Microsoft account and its chat keys can sign.'

export const hangUpAdvice =
  'A throttle does that too: raise "joinInterval", or turn off connection_throttle (BungeeCord) or quota (Gate).'

export const passwordAdvice = (variable: string): string =>
  `Put the bot's password in the environment, as ${variable} or ONLOOKER_PASSWORD.`

const advice: readonly (readonly [RegExp, string])[] = [
  [
    throttle,
    'Raise "joinInterval", or turn off connection-throttle (bukkit.yml) or login-ratelimit (velocity.toml).',
  ],
  [
    /too many players.*\bip\b/i,
    "Raise max-online-per-ip in Sonar's config, or the like limit of another plugin.",
  ],
  [
    /failed the (bot )?verification|denied from entering/i,
    'An anti-bot plugin such as Sonar refused it. Turn its verification off on a test server.',
  ],
  [
    /used a command too fast/i,
    'AuthMe allows none in the first second. Set ONLOOKER_PASSWORD, and the bot waits for that.',
  ],
  [/failed to verify username|not authenticated|online.mode|invalid session/i, onlineModeAdvice],
  [/white-?list/i, 'Add the bot with /whitelist add, or set white-list=false.'],
  [/\bbanned\b/i, 'Lift the ban with /pardon or /pardon-ip, or use another name.'],
  [/server is full/i, 'Raise max-players in server.properties.'],
  [
    /another location|already (connected|online|playing|logged in)|name is already taken/i,
    'Give each bot a name of its own.',
  ],
  [
    /ip forwarding|connect (with|through) (velocity|the proxy)|unable to verify player details/i,
    "This is a backend server. Use the proxy's address.",
  ],
  [/profile public key|public.key.signature|missing.public.key|secure (chat|profile)/i, secureChatAdvice],
  [/spamming|disconnect\.spam/i, 'Make the bot an operator, or turn "chatPacing" on if it is off.'],
  [/flying is not enabled/i, 'Set allow-flight=true in server.properties.'],
  [/idle for too long/i, 'Set player-idle-timeout=0 in server.properties.'],
  [
    /(does not|doesn't) accept transfers/i,
    'Set accepts-transfers=true on the server that the bot is sent to.',
  ],
  [/wrong password|incorrect password/i, 'Check ONLOOKER_PASSWORD, or unregister the bot on the server.'],
  [
    /(requires?|install) (neo)?forge|mods that require|requires? fabric/i,
    'A bot is a vanilla client and has no mods.',
  ],
]

export const isThrottle = (kick: string): boolean => throttle.test(kick)
export const isWrongVersion = (kick: string): boolean => wrongVersion.test(kick)
export const isStillConnected = (kick: string): boolean => stillConnected.test(kick)
export const isVerified = (kick: string): boolean => verified.test(kick)

/** The setting to change, for the kicks that have one. For a wrong version, see `versionAdvice`. */
export function adviceFor(kick: string): string | undefined {
  return advice.find(([pattern]) => pattern.test(kick))?.[1]
}
