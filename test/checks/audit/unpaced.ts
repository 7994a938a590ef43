import { fileURLToPath } from 'node:url'

/** A config for a server that asks for no login and kicks nobody for spam. */
export const unpaced = fileURLToPath(new URL('unpaced.yaml', import.meta.url))
