const throttle = /throttled|logging in too (fast|quickly)|logging-in-too-fast|connecting too (fast|quickly)/i
const wrongVersion =
  /outdated (client|server)|incompatible client|unsupported (client|protocol) version|please use \d/i

export const onlineModeAdvice =
  'Set online-mode=false on a test server (online-mode in velocity.toml, onlineMode for Gate), or give the bot a Microsoft account under "accounts".'

export const passwordAdvice = (variable: string): string =>
  `Put the bot's password in the environment, as ${variable} or ONLOOKER_PASSWORD.`

const advice: readonly (readonly [RegExp, string])[] = [
  [
    throttle,
    'Raise "joinInterval", or turn off connection-throttle (bukkit.yml) or login-ratelimit (velocity.toml).',
  ],
  [
    wrongVersion,
    'Pass the version that the server asks for with --game-version, or leave it out to detect it.',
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
  [
    /profile public key|secure (chat|profile)/i,
    'Set enforce-secure-profile=false, or use a Microsoft account.',
  ],
  [/spamming|disconnect\.spam/i, 'Leave "chatPacing" on, or make the bot an operator.'],
  [/flying is not enabled/i, 'Set allow-flight=true in server.properties, or join with world: true.'],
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

/** The setting to change, for the kicks that have one. */
export function adviceFor(kick: string): string | undefined {
  return advice.find(([pattern]) => pattern.test(kick))?.[1]
}
