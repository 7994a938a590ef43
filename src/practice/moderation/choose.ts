import type { World } from '../world.js'
import { bookshelfModerator } from './bookshelf.js'
import { essentialsModerator } from './essentials.js'
import type { Moderator } from './moderator.js'

export function moderatorOf({ settings }: World): Moderator {
  if (settings.moderation === 'bookshelf') return bookshelfModerator
  if (settings.unmuteCommand !== false) return essentialsModerator
  const commands = essentialsModerator.commands.filter(({ names }) => !names.includes('unmute'))
  return { ...essentialsModerator, commands }
}
