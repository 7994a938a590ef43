import { type AppearanceMatchers, appearanceMatchers } from './appearance.js'
import { type BodyMatchers, bodyMatchers } from './body.js'
import { type CustomListMatchers, customListMatchers } from './custom-lists.js'
import { type EventMatchers, eventMatchers } from './events.js'
import { type FlickerMatchers, flickerMatchers } from './flicker.js'
import { type LayoutMatchers, layoutMatchers } from './layout.js'
import { type NametagMatchers, nametagMatchers } from './nametag.js'
import { type NickMatchers, nickMatchers } from './nick.js'
import { type ProblemMatchers, problemMatchers } from './problems.js'
import { type ShowMatchers, showMatchers } from './show.js'
import { type StoredMatchers, storedMatchers } from './stored.js'
import { type TabConfigMatchers, tabConfigMatchers } from './tab-config.js'
import { type TrafficMatchers, trafficMatchers } from './traffic.js'

/** The matchers for a surface, such as `bob.tab`. */
export interface SurfaceMatchers
  extends
    ShowMatchers,
    LayoutMatchers,
    NametagMatchers,
    FlickerMatchers,
    StoredMatchers,
    CustomListMatchers {}

/** The matchers for a bot. */
export interface BotMatchers
  extends
    BodyMatchers,
    AppearanceMatchers,
    EventMatchers,
    NickMatchers,
    ProblemMatchers,
    TabConfigMatchers,
    TrafficMatchers {}

export const surfaceMatchers = {
  ...showMatchers,
  ...layoutMatchers,
  ...nametagMatchers,
  ...flickerMatchers,
  ...storedMatchers,
  ...customListMatchers,
}

export const botMatchers = {
  ...appearanceMatchers,
  ...bodyMatchers,
  ...eventMatchers,
  ...nickMatchers,
  ...problemMatchers,
  ...tabConfigMatchers,
  ...trafficMatchers,
}
