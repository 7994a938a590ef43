import type { Command } from 'commander'

export function register(program: Command): void {
  program
    .command('init')
    .description('Write a config file and two scenarios to start from')
    .argument('[folder]', 'where to write them', '.')
    .action(async (folder: string) => {
      const { init } = await import('../init.js')
      init(folder)
    })
}
