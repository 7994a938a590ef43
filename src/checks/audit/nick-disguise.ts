import { adviceFor } from '../../assert/refusal-advice.js'
import { requiredCommand } from '../../bot/nick/actions.js'
import { change, NickUnseenError } from '../../bot/nick/change.js'
import { commandIn } from '../../nick/commands.js'
import { exitMs } from '../../nick/leaks/rule.js'
import { readingsOf } from '../../nick/typed-nick.js'
import { personOf } from '../../observe/whom.js'
import { maskSecrets } from '../../protocol/login-secrets.js'
import { quoted } from '../../support/quoted.js'
import { type Profile, skinIn } from '../../view/index.js'
import type { Disguise, Inquiry } from './inquiry.js'
import { filledIn } from './options.js'

/** How long a guessed way to take the nick off gets. */
const guessMs = 2000

function pictureOf(profile: Profile | undefined): string | undefined {
  const decoded = Buffer.from(skinIn(profile?.properties)?.value ?? '', 'base64').toString()
  return /"SKIN"\s*:\s*\{.*?"url"\s*:\s*"([^"]+)"/s.exec(decoded)?.[1]
}

export class NickDisguise implements Disguise {
  #state: 'off' | 'unseen' | 'on' = 'off'
  #command = ''

  constructor(private readonly inquiry: Inquiry) {}

  async putOn(): Promise<string | undefined> {
    const { inquiry } = this
    const { player, viewer, plan, search } = inquiry
    const { nick } = plan
    const command = plan.command ? filledIn(plan.command, plan) : requiredCommand(player, 'nick', { nick })
    const realPicture = pictureOf(personOf(viewer, player)?.entry.profile)
    const begin = (shown: string): void => {
      search.nick = shown
      if (!search.watches(viewer)) search.addPresent(viewer, exitMs.followed)
    }
    const isAsked = (shown: string): boolean =>
      readingsOf(nick).some((name) => name.toLowerCase() === shown.toLowerCase())
    const stop = viewer.events.tap('nick.apply', (event) => void (isAsked(event.nick) && begin(event.nick)))
    this.#command = command
    this.#state = 'unseen'
    try {
      const result = await change(
        player,
        { command, targets: [player], wanted: { nick } },
        { seenBy: [viewer] },
      )
      this.#state = result.ok ? 'on' : 'off'
      if (!result.ok) {
        const advice = adviceFor(result.reason, player.name) ?? []
        return [
          `The server refused it (${result.reason}): ${result.message}`,
          `${player.name} sent ${quoted(maskSecrets(command))}. Another command can be given with --command.`,
          advice,
        ]
          .flat()
          .join('\n')
      }
      begin(result.name)
    } catch (error) {
      if (!(error instanceof NickUnseenError)) throw error
      if (command.includes(nick)) return error.message
      return `${error.message}\nThe audit waited for the nick ${quoted(nick)}. Put {nick} in --command where that goes.`
    } finally {
      stop()
    }
    await inquiry.waitFor(() => search.dueAt === undefined, Math.max(0, (search.dueAt ?? 0) - inquiry.now))
    search.passTime()
    // A skin that was signed again names nobody, and looks the same.
    const worn = search.wearerFor(viewer)?.entry.profile
    if (
      realPicture !== undefined &&
      pictureOf(worn) === realPicture &&
      !search.secret.isInSkin(worn?.properties)
    )
      inquiry.leak({
        surface: 'skin',
        visible: true,
        evidence: 'the nick wears the same picture as the real skin',
      })
    return undefined
  }

  async outlastedQuit(): Promise<boolean> {
    const { inquiry } = this
    const { player, viewer, search } = inquiry
    const isWorn = (): boolean => [viewer, player].some((bot) => search.wearerFor(bot))
    // A nick that shows in chat alone is seen only when the player speaks.
    await inquiry.exchange(player, 'back again')
    search.stop()
    if (!isWorn()) this.#state = 'unseen'
    return isWorn()
  }

  async takeOff(): Promise<string | undefined> {
    if (this.#state === 'off') return undefined
    const { inquiry } = this
    await inquiry.bringPlayerBack()
    const { player, viewer, plan } = inquiry
    const commands = plan.undo ? [filledIn(plan.undo, plan)] : this.#guesses()
    // A nick that nobody sees may still be stored, and nothing would show that it went.
    if (this.#state === 'unseen') return void (await inquiry.exchange(player, commands[0] ?? '/unnick'))
    for (const command of commands) {
      const options = {
        ...(viewer.connected && { seenBy: [viewer] }),
        ...(!plan.undo && { within: guessMs }),
      }
      try {
        if ((await change(player, { command, targets: [player], wanted: 'none' }, options)).ok)
          return undefined
      } catch (error) {
        if (!(error instanceof NickUnseenError)) throw error
      }
    }
    const tried = commands.map((command) => quoted(maskSecrets(command))).join(', ')
    return `${player.name} may still wear the nick: nothing showed that ${tried} took it off. Give the command with --undo.`
  }

  /** The dialect's command, and then the forms that most plugins use. */
  #guesses(): string[] {
    const known = commandIn(this.inquiry.player.observer.dialects, 'unnick', {})
    const verb = /^\/(\S+)/.exec(this.#command)?.[1] ?? 'nick'
    return [...new Set([known ?? [], `/un${verb}`, `/${verb} off`, `/${verb} reset`].flat())]
  }
}
