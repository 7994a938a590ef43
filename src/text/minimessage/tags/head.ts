import { componentOf } from '../../component.js'
import { InvalidTagError } from '../../errors.js'
import { isResourceId, resourceId, shortId } from '../../resource-id.js'
import { TagArgument } from '../argument-queue.js'
import { Tag, type StandardTag } from '../tag.js'

// Adventure takes only a random UUID for one. Any other, such as an offline player's, is a name.
const randomUuid = /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89a-d][0-9a-f]{3}-[0-9a-f]{12}$/i

function profileOf(who: string): { uuid: string } | { texture: string } | { name: string } {
  if (randomUuid.test(who)) return { uuid: who.toLowerCase() }
  return who.includes('/') && isResourceId(who) ? { texture: resourceId(who) } : { name: who }
}

const isFlag = ({ isTrue, isFalse }: TagArgument): boolean => isTrue || isFalse

/** `<head[:name|uuid|texture][:hat]>`: a player's face drawn as one character. */
export const head: StandardTag = {
  names: ['head'],
  parse(args) {
    const given = args.rest()
    if (given.length > 2) throw new InvalidTagError('it takes a player and whether to draw the hat, no more')
    const [who, hat] = given.length === 1 && isFlag(given[0]!) ? [undefined, given[0]] : given
    const profile = who && profileOf(who.value)
    return Tag.selfClosingInserting(componentOf({ kind: 'head', ...profile, hat: !hat?.isFalse }))
  },
  writeContent(content) {
    if (content.kind !== 'head') return undefined
    const who = content.name ?? content.uuid ?? (content.texture && shortId(content.texture))
    if (who === undefined) return content.hat ? ['head'] : ['head', 'false']
    return content.hat && !isFlag(new TagArgument(who)) ? ['head', who] : ['head', who, String(content.hat)]
  },
}
