import { rootOf } from './candidates.js'
import type { PluginFacts, Showing } from './facts.js'

/** What looks like a fault of the plugin, and what could not be learned. The scenarios check none of it. */
export function notesOn(facts: PluginFacts): string[] {
  const { player, viewer, commands, before, nicked, undone, read, realNameKeptOn, realNameTried } = facts
  const missingFrom = ({ on }: Showing): string => nicked.on.filter((place) => !on.includes(place)).join(', ')
  const notes = [
    realNameKeptOn.length > 0 && `${viewer} could still read the real name in: ${realNameKeptOn.join(', ')}.`,
    facts.shows.includes('profile') &&
      realNameKeptOn.includes('nametag') &&
      'The profile changed and the nametag did not. That looks like a fault of the plugin.',
    missingFrom(facts.late) &&
      `A viewer who joined later did not see the nick in: ${missingFrom(facts.late)}.`,
    facts.persists &&
      missingFrom(facts.rejoined) &&
      `After a rejoin the nick was missing in: ${missingFrom(facts.rejoined)}.`,
    undone &&
      missingFrom(undone) &&
      `After ${commands.unnick} the real name did not come back in: ${missingFrom(undone)}. That looks like a fault of the plugin.`,
    !before.on.includes('chat') && `Chat was not checked, because ${viewer} did not get what ${player} said.`,
    !before.on.includes('nametag') &&
      !nicked.on.includes('nametag') &&
      `Nametags were not checked, because ${viewer} saw none over ${player}.`,
    !undone && 'No command took the nick off. If there is one, give it with --undo.',
    !read.includes('nick') && `No reply to ${rootOf(commands.nick)} was learned.`,
    undone && !read.includes('unnick') && `No reply to ${commands.unnick} was learned.`,
    !read.includes('real-name') &&
      (realNameTried === undefined
        ? 'No command for the real name behind a nick was found. If there is one, give it with --real-name.'
        : `No reply to ${rootOf(realNameTried)} held both the nick and the real name.`),
    'Bad nicks were not tried, since one can kick everyone who sees it.',
  ]
  return notes.flatMap((note) => note || [])
}
