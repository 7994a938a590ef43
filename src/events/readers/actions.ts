import type { Reader, ReaderContext } from '../reader.js'

/** What the bot itself did, once its requests were allowed. */
export function actionReader({ raise }: ReaderContext): Reader {
  const evidence = 'the bot sent it'
  return {
    note(note) {
      if (note.kind !== 'action') return
      const { action } = note
      if (action.kind === 'chat') {
        if (action.text.startsWith('/')) raise('action.command', { command: action.text.slice(1) }, evidence)
        else raise('action.chat', { message: action.text }, evidence)
      } else if (action.kind === 'settings') {
        raise('action.settings', { settings: action.settings }, evidence)
      } else if (action.kind === 'channels') {
        const type = action.register ? 'action.channel-register' : 'action.channel-unregister'
        raise(type, { channels: action.channels }, evidence)
      }
    },
  }
}
