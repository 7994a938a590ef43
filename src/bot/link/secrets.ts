const mask = '********'
/** Shorter ones would blank out ordinary words. AuthMe's own minimum is five. */
const shortestEchoed = 4
const mostKept = 32

// The commands of AuthMe, nLogin, LibreLogin and their kin. Every argument is treated as secret.
const loginCommand =
  /^(\s*\/(?:[\w-]+:)?(?:login|log|l|register|reg|unregister|unreg|changepassword|changepass|cp|2fa|totp|email\s+setpassword)\s+)(\S.*)$/is
// An administrator's forms name the player first.
const adminCommand =
  /^(\s*\/?(?:[\w-]+:)?(?:authme|nlogin|librelogin\s+user)\s+(?:register|reg|r|password|changepassword|changepass|pass-change|cp)\s+\S+\s+)(\S.*)$/is

/** The passwords of every open link: a command spy shows one bot's password to another. */
const keepers = new Set<Secrets>()

/** Hides the arguments of a login command, and any password that an open bot uses. */
export function maskSecrets(text: string): string {
  const [, command] = loginCommand.exec(text) ?? adminCommand.exec(text) ?? []
  if (command !== undefined) return command + mask
  let masked = text
  for (const secret of knownSecrets()) masked = masked.replaceAll(secret, mask)
  return masked
}

/** Overwrites passwords that a server echoes, as in "Unknown command: login hunter2". Lengths stay the same. */
export function maskPacket(bytes: Buffer): Buffer {
  let masked = bytes
  for (const secret of knownSecrets()) {
    for (const form of [secret, JSON.stringify(secret).slice(1, -1)]) {
      for (let at = masked.indexOf(form); at >= 0; at = masked.indexOf(form, at + 1)) {
        if (masked === bytes) masked = Buffer.from(bytes)
        masked.fill('*', at, at + Buffer.byteLength(form))
      }
    }
  }
  return masked
}

function knownSecrets(): string[] {
  if (keepers.size === 0) return []
  const secrets = new Set([...keepers].flatMap((keeper) => keeper.secrets))
  return [...secrets].sort((a, b) => b.length - a.length)
}

/** One link's passwords. */
export class Secrets {
  secrets: readonly string[] = []

  add(secret: string): void {
    if (secret.length < shortestEchoed || this.secrets.includes(secret)) return
    this.secrets = [...this.secrets.slice(-mostKept), secret]
    keepers.add(this)
  }

  /** Remembers the password of a login command that was typed by hand. */
  learnFrom(text: string): void {
    const [, , argumentText = ''] = loginCommand.exec(text) ?? adminCommand.exec(text) ?? []
    const words = argumentText.trim().split(/\s+/)
    // On some servers /l is local chat, whose words are no secret.
    if (words.length === 1 || !/^\s*\/l\s/i.test(text)) for (const word of words.slice(0, 2)) this.add(word)
  }

  forget(): void {
    keepers.delete(this)
  }
}
