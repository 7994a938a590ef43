const serverSoftware = 'Look for a plugin or proxy that writes this packet for another game version.'

/** Each rule that the bytes can break, with the likely fix. Users allow rules by these ids. */
export const fixes = {
  'packet-unknown-id': serverSoftware,
  'packet-truncated': serverSoftware,
  'packet-leftover-bytes': serverSoftware,
  'packet-malformed': serverSoftware,
  'string-too-long': 'Shorten it.',
  'profile-name-too-long':
    'Keep the profile name to 16, and put the rest in a display name or a team prefix.',
  'profile-properties-too-large': 'Send only the textures property, with its own signature.',
  'team-name-too-long': 'Shorten the internal name; players never see it.',
  'team-member-too-long': 'Use a short member, and put the text in the prefix and suffix.',
  'team-affix-too-long': 'Cut it to 16 for clients before 1.13; each § code counts as two.',
  'team-display-name-too-long': 'Cut it to 32 for clients before 1.13; each § code counts as two.',
  'team-color-invalid': 'Send 0 to 15 for a colour, or 21 for none.',
  'objective-name-too-long': 'Shorten the internal name; players never see it.',
  'objective-title-too-long': 'Cut it to 32 for clients before 1.13; each § code counts as two.',
  'score-holder-too-long': 'Use a short holder, and put the text in a team prefix and suffix.',
  'component-too-long': 'Split the text, or use fewer colour changes.',
  'component-too-deep': 'Append the pieces to one parent, not each to the one before.',
  'component-malformed': 'Build the text with a component serializer for this game version.',
  'component-empty-list': 'Leave an empty "extra" out, and send "" for no text.',
  'component-no-content': 'Add "text": "" to it.',
  'component-color-invalid': 'Use a lower-case colour name or #rrggbb, or leave the colour out.',
  'component-font-invalid': 'Use a lower-case identifier such as minecraft:default.',
  'component-click-invalid': 'Give it an action that servers may send, with its value, or leave it out.',
  'component-url-invalid': 'Start it with http:// or https://, and escape spaces.',
  'component-command-invalid': 'Strip § codes and control characters from the command.',
  'component-page-invalid': 'Count pages from 1.',
  'component-object-unsupported': 'Send plain text in its place to clients before 1.21.9.',
  'component-head-name-invalid':
    "Give the head an account's name or a UUID, not a nick with spaces, colours or over 16 characters.",
  'translation-specifier-unsupported': 'Use only %s, %1$s and %%, or send it as text.',
  'metadata-wrong-type': 'Check the index and its type for this game version.',
  'metadata-unknown-index': 'Check the index for this entity type and game version.',
  'chat-type-unknown': 'Use an id from the chat type registry that this client was sent.',
  'chat-signature-uncached':
    'A plugin or proxy dropped a signed message; resend chat as system chat instead.',
  'chat-chain-broken': 'A plugin or proxy replayed or reordered signed chat; send it as system chat instead.',
  'chat-signature-invalid': 'Leave signed content unchanged: set the unsigned content, or send system chat.',
} as const

export type RuleId = keyof typeof fixes

/** These take a well-formed component to break, which bytes read from the wrong place never make. */
const certainRules: readonly RuleId[] = [
  'component-color-invalid',
  'component-font-invalid',
  'component-click-invalid',
  'component-url-invalid',
  'component-command-invalid',
  'component-page-invalid',
  'component-head-name-invalid',
]

/** Ends the reading of a packet, as it would in a client. The message continues "the packet …". */
export class Malformed extends Error {
  constructor(
    readonly rule: RuleId,
    finding: string,
  ) {
    super(finding)
  }

  /** Whether the server is at fault even if the reader may have lost its place. */
  get isCertain(): boolean {
    return certainRules.includes(this.rule)
  }
}
