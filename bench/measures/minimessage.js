// MiniMessage parses a second, beside minimessage-js, on the kinds of line that plugin configs hold.
import MiniMessage from 'minimessage-js'
import { miniMessage } from 'onlooker/text'
import { median } from '../meters.js'
import { multipleRow, perSecond } from '../rows.js'

const lines = [
  'Server is full. Please try again later.',
  '<gray>[<green>+</green>]</gray> Juniper',
  '<red><b>ERROR</b> <dark_gray>» <gray>You lack permission <white>harbor.fly</white>.',
  '<gray>TPS: <green>19.98 <dark_gray>• <gray>Ping: <yellow>87ms <dark_gray>• <gray>World: <white>nether',
  '<#ff6b6b>❤ 18<reset> <#4dabf7>✎ 240<reset> <#69db7c>❈ 55',
  '<color:#c0392b><b>ADMIN</b></color> <color:#e74c3c>Alice</color>',
  '<gradient:#00c6ff:#0072ff><b>TIDEWATER NETWORK</b></gradient> <gray>[1.21]',
  '<rainbow><b>JACKPOT!</b></rainbow> <yellow>Juniper won <gold>5,000</gold> coins',
  "<click:run_command:'/help 1'><gray>« Prev</gray></click> <gold>2/9</gold>",
  "<gray>Your code is <hover:show_text:'<green>Click to copy'><white><u>K7Q-22X</u></white></hover>",
]

const rounds = 9
const roundMs = 200

/** Counts CPU time, so that other work on the machine does not show. */
function parsesPerSecond(parse) {
  const before = process.cpuUsage()
  let parses = 0
  for (const until = performance.now() + roundMs; performance.now() < until; parses += lines.length) {
    for (const line of lines) parse(line)
  }
  const { user, system } = process.cpuUsage(before)
  return parses / ((user + system) / 1e6)
}

export function minimessage() {
  const peer = MiniMessage.miniMessage()
  const pairs = Array.from({ length: rounds }, () => ({
    onlooker: parsesPerSecond((line) => miniMessage.parse(line)),
    peer: parsesPerSecond((line) => peer.deserialize(line)),
  }))
  const [ours, theirs] = ['onlooker', 'peer'].map((parser) => median(pairs.map((pair) => pair[parser])))
  return [multipleRow('MiniMessage parses', ours, theirs, perSecond, { atLeast: 2 })]
}
