import type { ReaderFactory } from '../reader.js'
import { actionReader } from './actions.js'
import { ConnectionReader } from './connection.js'

/** In the order in which they hear each step. The connection's is last, so that its end is the last event. */
export const standardReaders: readonly ReaderFactory[] = [
  actionReader,
  (context) => new ConnectionReader(context),
]
