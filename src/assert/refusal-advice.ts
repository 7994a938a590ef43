import type { Refusal } from '../events/dialects/dialect.js'

const fixes: Partial<Record<Refusal, (name: string) => string>> = {
  'unknown-command': (name) =>
    `A server also says that of a command which the player may not use. Check that the plugin has loaded, and give ${name} its permission or make them an operator.`,
  'no-permission': (name) => `Give ${name} the permission for it, or make them an operator.`,
  usage: () =>
    'The plugin wants other arguments. For a nick action, set its template under "commands" in the dialect.',
  disabled: () => "Turn it on in the plugin's config.",
}

/** The likely fix for a command of this player's that the server refused. */
export const adviceFor = (reason: Refusal, name: string): string | undefined => fixes[reason]?.(name)
