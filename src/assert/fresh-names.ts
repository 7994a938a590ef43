import type { Group } from '../observe/group.js'
import { onceFor } from '../support/once-for.js'

/** The names that a group has made up for one run, each with the name that it stands for. */
export const freshNamesOf: (group: Group) => Map<string, string> = onceFor(() => new Map())
