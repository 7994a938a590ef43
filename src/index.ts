export type { Snapshot } from './view/snapshot-types.js'
