import { rulesFor, type Rules } from './rules.js'

/** Templates by translation key. */
export type Translations = Readonly<Record<string, string>>

export interface ViewOptions {
  /** The name that the bot joins under. */
  readonly viewer: string
  readonly gameVersion: string
  /** Default `en_us`. */
  readonly locale?: string
  /** From `loadTranslations`. With none, a translated component shows its fallback or its key. */
  readonly translations?: Translations
  /** Which packets the trace holds. Default: all that are read today. */
  readonly edition?: number
}

/** What stays fixed for one connection. Every view of that connection shares this object. */
export interface Client extends Required<ViewOptions> {
  readonly rules: Rules
  /** Each reader's last result; see `memo.ts`. It never changes what a reader returns. */
  readonly memos: Map<unknown, unknown>
}

export function createClient({
  viewer,
  gameVersion,
  locale = 'en_us',
  translations = {},
  edition = Infinity,
}: ViewOptions): Client {
  return {
    viewer,
    gameVersion,
    locale,
    translations,
    edition,
    rules: rulesFor(gameVersion),
    memos: new Map(),
  }
}
