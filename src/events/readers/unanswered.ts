/** How long a server may take to echo or refuse a message. */
const answerMs = 2000
/** A message this much older than the next got no answer at all, as a whisper to one who ignores the bot. */
const passedOverMs = 1000
const mostKept = 16
const spokenCommand = /^\/(?:\w+:)?(?:(?:msg|tell|whisper|w|m|t|pm|dm|message) \S+|r|reply|me|say) (.*)/is

/** What the bot has said and the server has neither echoed nor refused yet. Oldest first. */
export class Unanswered {
  #said: { readonly message: string; readonly at: number }[] = []

  /** Commands that carry no speech are not kept. */
  sent(text: string, at: number): void {
    const message = text.startsWith('/') ? spokenCommand.exec(text)?.[1] : text
    if (message !== undefined) this.#said = [...this.#said.slice(1 - mostKept), { message, at }]
  }

  /** An echo answers its own message, and shows that nothing more will come for earlier ones. */
  echoed(message: string | undefined, fromViewer: boolean): void {
    const index = this.#said.findIndex((said) => said.message.trim() === message)
    if (index >= 0 || fromViewer) this.#said.splice(0, Math.max(index, 0) + 1)
  }

  /** Takes the message that a refusal at this time must be about. */
  take(at: number): string | undefined {
    const lastAt = this.#said.at(-1)?.at ?? at
    this.#said = this.#said.filter((said) => at - said.at <= answerMs && lastAt - said.at <= passedOverMs)
    return this.#said.shift()?.message
  }
}
