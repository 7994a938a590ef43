import { mkdir } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { JoinError, messageOf, UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import { printNotice } from '../support/notice.js'
import type { Credentials } from './credentials.js'
import { library } from './library.js'
import type { LinkSettings } from './settings.js'

export interface AccountLease {
  readonly account: string
  release(): void
}

const inUse = new Set<string>()
const lastRoleOf = new Map<string, string>()

/** Undefined for a role that plays offline. A role gets the account that it last had, if that is free. */
export function leaseAccount(role: string, accounts: LinkSettings['accounts']): AccountLease | undefined {
  if (accounts === undefined) return undefined
  if (!Array.isArray(accounts)) {
    const account = Object.hasOwn(accounts, role) ? accounts[role] : undefined
    return account === undefined ? undefined : { account, release() {} }
  }
  const free = accounts.filter((account) => !inUse.has(account))
  const account =
    free.find((candidate) => lastRoleOf.get(candidate) === role) ??
    free.find((candidate) => !lastRoleOf.has(candidate)) ??
    free[0]
  if (account === undefined) {
    throw new UsageError(
      `${role} needs an account, but all ${accounts.length} are in use. Add one to "accounts".`,
    )
  }
  inUse.add(account)
  lastRoleOf.set(account, role)
  let held = true
  return {
    account,
    release() {
      if (held) inUse.delete(account)
      held = false
    },
  }
}

/** Mojang's session server takes about six joins in 30s from one account. */
const sessionLimit = { joins: 6, withinMs: 31_000 }
const sessionJoins = new Map<string, number[]>()

export function countSessionJoin(account: string, now = performance.now()): void {
  sessionJoins.set(account, [...(sessionJoins.get(account) ?? []), now].slice(-sessionLimit.joins))
}

export function sessionWaitMs(account: string, now = performance.now()): number {
  const oldest = sessionJoins.get(account)?.at(-sessionLimit.joins) ?? -Infinity
  return Math.max(0, oldest + sessionLimit.withinMs - now)
}

/** Resolves when the account may join again, or at once when `signal` aborts. */
export async function awaitSessionServer(account: string, signal: AbortSignal): Promise<void> {
  const waitMs = sessionWaitMs(account)
  if (waitMs > 0) await sleep(waitMs, undefined, { signal }).catch(() => {})
}

let lastSignIn: Promise<unknown> = Promise.resolve()

/** Uses the cached token, or asks the user to enter a code. One at a time, so that codes are not mixed up. */
export function signIn(account: string, tokenFolder?: string): Promise<Credentials> {
  const folder = tokenFolder ?? join(homedir(), '.cache', 'onlooker', 'tokens')
  const credentials = lastSignIn.then(() => authenticateWithKeys(account, folder))
  lastSignIn = credentials.catch(() => {})
  return credentials
}

/** prismarine-auth says nothing when it cannot fetch the chat keys. */
async function authenticateWithKeys(account: string, folder: string): Promise<Credentials> {
  const first = await authenticate(account, folder)
  const credentials = first.profileKeys ? first : await authenticate(account, folder).catch(() => first)
  if (!credentials.profileKeys) {
    log.warn(
      `Mojang gave no chat keys for ${account}, so its chat is unsigned, and a server with enforce-secure-profile=true will refuse it. Try again in some minutes, and check that the account may chat.`,
    )
  }
  return credentials
}

async function authenticate(account: string, folder: string): Promise<Credentials> {
  const result: Partial<Credentials> & { emit(): void } = { emit() {} }
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await library.authenticate()(result, {
      username: account,
      profilesFolder: folder,
      connect() {},
      onMsaCode(code: { verification_uri: string; user_code: string }) {
        printNotice(`To sign in ${account}, open ${code.verification_uri} and enter ${code.user_code}`)
      },
    })
    if (!result.session) throw new Error('no session was returned')
    return { session: result.session, profileKeys: result.profileKeys }
  } catch (error) {
    // The library quotes whole responses after the status line, and those can hold tokens.
    const [cause = ''] = messageOf(error).split(/[{\n]/)
    throw new JoinError(
      `Microsoft sign-in failed for ${account}: ${cause.trim()}. Check that the account owns Minecraft Java Edition. To sign in afresh, empty ${folder}.`,
    )
  }
}
