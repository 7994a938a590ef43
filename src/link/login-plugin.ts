import { maskSecrets } from '../protocol/login-secrets.js'
import { log } from '../support/log.js'
import { printable } from '../support/printable.js'
import type { Component } from '../text/component.js'
import type { ClientConnection } from './client-connection.js'
import { type Dialog, onDialog } from './dialogs.js'
import type { Frame } from './frames.js'
import { passwordAdvice } from './kick-advice.js'
import { plainText } from './server-text.js'

/** How long a bot with a password waits for a prompt, and then for the verdict. */
const patienceMs = 3000
/** Later lines that mention /login are not prompts. AuthMe kicks after this long. */
const promptWindowMs = 30_000

// Commands keep their names in every translation, which may put any mark or letter before them. A web address is no prompt.
const registerPrompt = /(?<![\w/.-])\/reg(?:ister)?\b(.*)/i
const loginPrompt = /(?<![\w/.-])\/(?:login\b|l [<[(])/i
const echoedLogin = /\/\w+ \*{3}/
const accepted =
  /success\w* (log|regist|authent)|(log(ged)?[ -]?in|regist\w+) success|logged.in due to|(are|have|now|already) (been )?(logged in|authenticated)|成功(登[录錄入陆]|注册|註冊)|(登[录錄入陆]|注册|註冊)成功/i
const rejected =
  /(wrong|incorrect|invalid) password|password (is (too|incorrect|wrong|unsafe|not)|isn't|contains)|passwords? (didn't|do not|don't) match|can't use your name as password|maximum number of registrations|registration is disabled|错误的密码|密码错误|密碼錯誤|錯誤的密碼/i

export const passwordVariable = (name: string): string =>
  `ONLOOKER_PASSWORD_${name.toUpperCase().replace(/\W/g, '_')}`

export const passwordOf = ({ name, password }: { name: string; password?: string }): string | undefined =>
  password || process.env[passwordVariable(name)] || process.env.ONLOOKER_PASSWORD

/** Logs in to AuthMe and its kin, by chat or by dialog. */
export class LoginPlugin {
  readonly #connection: ClientConnection
  readonly #send: (command: string) => void
  readonly #onSettled: () => void
  readonly #settings: { command?: string; registerCommand?: string; success?: string }
  readonly #answered = new Set<string>()
  #listening = false
  #cancelWindow = (): void => {}
  #cancelWait = (): void => {}
  #settled: boolean

  /** `onSettled` is called once the bot is logged in, or is plainly not going to be asked. */
  constructor(connection: ClientConnection, send: (command: string) => void, onSettled: () => void) {
    const { wire, plan } = connection
    const { login = {} } = plan.options
    this.#connection = connection
    this.#send = send
    this.#onSettled = onSettled
    this.#settings = login || {}
    this.#settled = plan.password === undefined
    onDialog(connection, send, (dialog) => this.#answerDialog(dialog))
    if (login === false) return

    wire.watch('login', () => this.#listen())
    for (const name of [
      'chat',
      'system_chat',
      'action_bar',
      'title',
      'set_title_text',
      'set_title_subtitle',
    ]) {
      wire.watch(name, (frame) => this.#read(frame))
    }
  }

  get settled(): boolean {
    return this.#settled
  }

  #listen(): void {
    const byDialog = !this.#settled && this.#answered.size > 0
    this.#answered.clear()
    this.#listening = true
    this.#cancelWindow()
    this.#cancelWindow = this.#connection.after(promptWindowMs, () => (this.#listening = !this.#settled))
    if (byDialog) return this.#settle()
    if (this.#settled) return
    this.#settleAfterSilence()
    // A command of the user's own may have a prompt that is not recognised, so it does not wait for one.
    const { command, registerCommand } = this.#settings
    if (command !== undefined && registerCommand === undefined) this.#answer('login', command)
  }

  #read(frame: Frame): void {
    if (!this.#listening) return
    for (const update of this.#connection.updatesOf(frame)) {
      if (update.kind === 'action-bar' || (update.kind === 'system-chat' && !update.fromPlayer)) {
        this.#readLine(update.text)
      } else if (update.kind === 'title' && 'text' in update.change) this.#readLine(update.change.text)
    }
  }

  #readLine(text: Component): void {
    const line = plainText(text, this.#connection.wire.version).slice(0, 500)
    const { success } = this.#settings
    // Before 1.19 a player's chat can arrive in the same packet as the server's.
    if (/^<\S+> /.test(line)) return

    if (this.#answered.size > 0 && !this.#settled && rejected.test(line)) {
      const advice = `Check ${passwordVariable(this.#connection.plan.options.name)} or ONLOOKER_PASSWORD, or unregister the bot on the server.`
      this.#connection.end('bot', `The login plugin said: "${maskSecrets(line)}". ${advice}`)
    } else if (success === undefined ? accepted.test(line) : line.includes(success)) {
      this.#connection.obstacle = undefined
      // AuthMe can be set to ask for a login straight after registering.
      if (/regist|注册|註冊/i.test(line) && !this.#settled) this.#settleAfterSilence(patienceMs / 6)
      else {
        this.#listening = false
        this.#settle()
      }
    } else if (!this.#settled || !echoedLogin.test(maskSecrets(line))) this.#readPrompt(line)
  }

  #readPrompt(line: string): void {
    const { command, registerCommand } = this.#settings
    const names = (template?: string): boolean =>
      template !== undefined && line.includes(template.split(' ')[0] ?? '')
    if (names(registerCommand) || registerPrompt.test(line)) {
      const placeholders = registerPrompt.exec(line)?.[1]?.match(/[<[(][^<[(]+?[>\])]/g)?.length
      this.#answer(
        'register',
        registerCommand ?? (placeholders === 1 ? '/register {password}' : '/register {password} {password}'),
      )
    } else if (names(command) || loginPrompt.test(line)) this.#answer('login', command ?? '/login {password}')
  }

  #answer(prompt: string, template: string): void {
    const password = this.#passwordFor(prompt)
    if (password !== undefined) this.#send(template.replaceAll('{password}', () => password))
  }

  /** Undefined when there is none, or when this prompt has been answered: a plugin repeats it every few seconds. */
  #passwordFor(prompt: string): string | undefined {
    const connection = this.#connection
    const { password, options } = connection.plan
    if (password === undefined) {
      const obstacle = `The server asks ${options.name} to log in. ${passwordAdvice(passwordVariable(options.name))}`
      if (connection.wire.state !== 'play') connection.end('bot', obstacle)
      else if (connection.obstacle !== obstacle) log.warn(printable(obstacle))
      connection.obstacle = obstacle
      return undefined
    }
    if (this.#answered.has(prompt)) return undefined
    this.#answered.add(prompt)
    this.#cancelWait()
    if (this.#settings.success !== undefined) {
      connection.obstacle = 'The password was sent, but no line held the text in "login.success".'
    } else if (connection.wire.state === 'play') this.#settleAfterSilence()
    return password
  }

  #answerDialog({ title, textFields, buttons }: Dialog): void {
    const connection = this.#connection
    const { dialogButtons = [], login } = connection.plan.options
    const fields = textFields.filter(({ key, label }) => /pass|pwd|confirm/i.test(`${key} ${label}`))
    const submit =
      buttons.find(({ action }) => /submit|\$\(/.test(action)) ??
      buttons.find(({ action, label }) => !/cancel|forgot|recover|quit|exit/i.test(`${action} ${label}`))
    const asksToLogIn = connection.wire.state !== 'play' || this.#listening

    if (login !== false && asksToLogIn && submit && fields.length > 0) {
      if (this.#answered.has(submit.action)) {
        return connection.end(
          'bot',
          `The dialog "${title}" did not take the password. Check ONLOOKER_PASSWORD.`,
        )
      }
      const password = this.#passwordFor(submit.action)
      if (password !== undefined) submit.press(new Map(fields.map(({ key }) => [key, password])))
      return
    }
    const wanted = buttons.find(({ label }) => dialogButtons.includes(label))
    if (wanted) wanted.press()
    else if (connection.wire.state !== 'play') {
      const labels = buttons.map(({ label }) => `"${label}"`).join(', ') || 'none'
      connection.obstacle = `The server is waiting on its dialog "${title}". Name the button to press in "dialogButtons"; it has: ${labels}.`
    }
  }

  #settleAfterSilence(delayMs = patienceMs): void {
    this.#cancelWait()
    this.#cancelWait = this.#connection.after(delayMs, () => this.#settle())
  }

  #settle(): void {
    this.#cancelWait()
    this.#settled = true
    this.#onSettled()
  }
}
