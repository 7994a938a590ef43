import type { StandardTag } from '../tag.js'

/** `<reset>` closes every open tag. */
export const reset: StandardTag = {
  names: ['reset'],
  parse(args) {
    args.expectEnd()
    return { kind: 'reset' }
  },
}
