import { holdsOn } from '../support/game-version.js'
import { TextError } from './errors.js'

/** The release that brought each change to text. */
const arrivals = {
  keybinds: '1.12',
  /** Names in the SNBT of a tooltip are JSON, not legacy text. */
  jsonNames: '1.13',
  nbtComponents: '1.14',
  clipboard: '1.15',
  hexColors: '1.16',
  fonts: '1.16',
  /** Tooltips have structured `contents`, not a `value` of SNBT. */
  hoverContents: '1.16',
  translationFallback: '1.19.4',
  /** Unstyled text is written as a bare string, and a UUID as four integers. */
  compactForms: '1.20.3',
  itemComponents: '1.20.5',
  shadows: '1.21.4',
  /** `click_event` and `hover_event`, each with keys of its own, replace `clickEvent` and `hoverEvent`. */
  snakeCaseEvents: '1.21.5',
  /** Sprites and heads. */
  objects: '1.21.9',
}

/** What text can hold on a game version. */
export type Era = Readonly<Record<keyof typeof arrivals, boolean>>

/** A pre-release such as `1.21.4-rc1` counts as its release. */
function releaseIn(gameVersion: string): string {
  const release = /^\d+\.\d+(?:\.\d+)?(?=$|-)/.exec(gameVersion)?.[0]
  if (release === undefined)
    throw new TextError(`${JSON.stringify(gameVersion)} is not a game version such as 1.21.4`)
  return release
}

const eras = new Map<string | undefined, Era>()

/** The newest era when no version is given. */
export function eraOf(gameVersion: string | undefined): Era {
  let era = eras.get(gameVersion)
  if (!era) {
    const release = gameVersion === undefined ? undefined : releaseIn(gameVersion)
    const entries = Object.entries(arrivals).map(([name, since]) => [
      name,
      !release || holdsOn({ since }, release),
    ])
    era = Object.fromEntries(entries) as Era
    eras.set(gameVersion, era)
  }
  return era
}
