export type * from './snapshot-types.js'
