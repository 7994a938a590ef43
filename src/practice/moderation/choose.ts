import type { World } from '../world.js'
import { bookshelfModerator } from './bookshelf.js'
import { essentialsModerator } from './essentials.js'
import type { Moderator } from './moderator.js'

export const moderatorOf = (world: World): Moderator =>
  world.settings.moderation === 'bookshelf' ? bookshelfModerator : essentialsModerator
