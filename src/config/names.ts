/** The config files that are found without being named. The first that exists is used. */
export const configNames = ['ts', 'mts', 'js', 'mjs', 'yaml', 'yml'].map(
  (ending) => `onlooker.config.${ending}`,
)
