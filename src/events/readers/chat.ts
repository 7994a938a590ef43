import type { Line } from '../line.js'
import type { Reader, ReaderContext, Step } from '../reader.js'
import { evidenceOf } from './evidence.js'

/** The lines that are one event each: speech, whispers, refusals, and whatever no other reader takes. */
export function chatReader({ raise, viewer }: ReaderContext): Reader {
  function read(line: Line): void {
    const { text, message } = line
    const evidence = evidenceOf(line)
    if (!message || message.means === 'notice' || message.means.startsWith('nick.')) {
      return raise('chat.system', { message: text.plain, text }, evidence)
    }
    const { dialect, means, fields } = message
    const { sender, recipient, uuid: senderUuid, prefix, suffix, message: said = '' } = fields
    switch (means) {
      case 'chat.message': {
        const channel = fields.channel ?? 'chat'
        const speech = { sender: sender ?? '', senderUuid, prefix, suffix, message: said, channel, text }
        return raise(means, speech, evidence)
      }
      case 'chat.private': {
        const direction = fields.direction ?? (!sender ? 'outgoing' : !recipient ? 'incoming' : 'spied')
        const parties = { sender: sender ?? viewer, senderUuid, recipient: recipient ?? viewer }
        return raise(means, { direction, ...parties, message: said, text }, evidence)
      }
      case 'chat.undelivered':
        return raise(means, { recipient, dialect, text }, evidence)
      case 'command.refused':
        return raise(means, { reason: fields.refusal ?? 'usage', dialect, text }, evidence)
      case 'player.block':
      case 'player.unblock':
        return raise(means, { target: fields.target ?? fields.shownTarget, dialect, text }, evidence)
      case 'plugin.reload':
        return raise(means, { dialect, text }, evidence)
    }
  }

  return {
    step({ update, line }: Step) {
      if (line && update.kind !== 'kick' && line.text.plain.trim() !== '') read(line)
    },
  }
}
