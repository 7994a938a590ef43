import type { ClientConnection } from './connection.js'

/** What a player can do, whatever packet its version uses for it. */
export interface Input {
  /** A chat line, or a command with its slash. */
  type(line: string): void
  /** The completions of the last word. */
  complete(line: string): readonly string[]
  respawn(): void
  sneak(isSneaking: boolean): void
}

const nodeTypes = { root: 0, literal: 1, argument: 2 }

export function listen(connection: ClientConnection, input: Input): void {
  for (const packet of ['chat', 'chat_message']) {
    connection.on<{ message: string }>(packet, ({ message }) => input.type(message))
  }
  for (const packet of ['chat_command', 'chat_command_signed']) {
    connection.on<{ command: string }>(packet, ({ command }) => input.type(`/${command}`))
  }
  connection.on<{ text: string; transactionId?: number }>('tab_complete', ({ text, transactionId }) => {
    const words = input.complete(text)
    const start = text.lastIndexOf(' ') + 1
    const matches = connection.rules.commandTree ? words.map((match) => ({ match })) : words
    connection.write('tab_complete', { transactionId, start, length: text.length - start, matches })
  })
  connection.on<{ actionId?: string; payload?: string }>('client_command', ({ actionId, payload }) => {
    const action = actionId ?? payload
    if (action === 'perform_respawn') input.respawn()
    // Like the game's main thread, it answers after all that it has sent, but waits for no scheduled task.
    if (action === 'request_stats') connection.write('statistics', { entries: [] })
  })
  connection.on<{ actionId: string }>('entity_action', ({ actionId }) => {
    if (actionId === 'start_sneaking' || actionId === 'stop_sneaking')
      input.sneak(actionId === 'start_sneaking')
  })
  connection.on<{ inputs: { shift: boolean } }>('player_input', ({ inputs }) => input.sneak(inputs.shift))
}

/** Declares each command as Bukkit does: a word, then free text that the server completes. */
export function sendCommandTree(connection: ClientConnection, names: readonly string[]): void {
  if (!connection.rules.commandTree) return
  const root = { flags: { command_node_type: nodeTypes.root }, children: names.map((_, index) => index + 2) }
  const freeText = {
    flags: { command_node_type: nodeTypes.argument, has_command: 1, has_custom_suggestions: 1 },
    children: [],
    extraNodeData: {
      name: 'args',
      parser: 'brigadier:string',
      properties: 'GREEDY_PHRASE',
      suggestionType: 'minecraft:ask_server',
    },
  }
  const words = names.map((name) => ({
    flags: { command_node_type: nodeTypes.literal, has_command: 1 },
    children: [1],
    extraNodeData: { name },
  }))
  connection.write('declare_commands', { nodes: [root, freeText, ...words], rootIndex: 0 })
}
