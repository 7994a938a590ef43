import { minestomJars, minestomVersions } from './minestom/start.js'

/** Two runs of Maven can spoil each other's downloads, so the shared jars are fetched before any test starts. */
export async function setup(): Promise<void> {
  for (const version of minestomVersions) await minestomJars(version)
}
