import type { SchemaTypes } from '../game-data.js'
import { perRelease } from '../release.js'

export const schemaTypesOf = perRelease(({ data }): SchemaTypes => ({
  ...data.protocol.types,
  ...data.protocol.play?.toClient.types,
}))
