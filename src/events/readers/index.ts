import type { Reader, ReaderContext, ReaderFactory } from '../reader.js'
import { actionReader } from './actions.js'
import { chatReader } from './chat.js'
import { ConnectionReader } from './connection.js'
import { DeathReader } from './deaths.js'
import { DisplayReader } from './display/reader.js'
import { armorReader, craftReader } from './items.js'
import { ModerationReader } from './moderation.js'
import { PresenceReader } from './presence.js'

const instanceOf =
  (Class: new (context: ReaderContext) => Reader): ReaderFactory =>
  (context) =>
    new Class(context)

/** In the order in which they hear each step. The connection's is last, so that its end is the last event. */
export const standardReaders: readonly ReaderFactory[] = [
  actionReader,
  chatReader,
  instanceOf(ModerationReader),
  instanceOf(PresenceReader),
  instanceOf(DeathReader),
  armorReader,
  craftReader,
  instanceOf(DisplayReader),
  instanceOf(ConnectionReader),
]
