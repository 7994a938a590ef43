import type { EventEmitter } from 'node:events'
import { log } from '../support/log.js'

/** What mineflayer's type promises, and only the plugins behind `world: true` add. */
const worldMembers = new Set(
  `
  QUICK_BAR_START activateBlock activateEntity activateEntityAt activateItem addChatPattern
  addChatPatternSet attack awaitMessage blockAt blockAtCursor blockAtEntityCursor blockInSight canDigBlock
  canSeeBlock chat chatAddPattern clearControlStates clickWindow closeWindow consume controlState craft
  creative currentWindow deactivateItem dig digTime dismount elytraFly entities entity entityAtCursor
  equip experience findBlock findBlocks findPlayer findPlayers fireworkRocketDuration fish game
  getControlState getEquipmentDestSlot getExplosionDamages heldItem inventory isABed isRaining isSleeping
  jumpQueued jumpTicks lastDigTime look lookAt mount moveSlotItem moveVehicle nearestEntity openAnvil
  openBlock openChest openContainer openDispenser openEnchantmentTable openEntity openFurnace openVillager
  parseBedMetadata physics physicsEnabled placeBlock placeEntity players putAway putSelectedItemRange
  quickBarSlot rainState recipesAll recipesFor removeChatPattern setCommandBlock setControlState
  setQuickBarSlot signBook simpleClick sleep spawnPoint stopDigging swingArm tabComplete targetDigBlock
  targetDigFace thunderState time toss tossStack trade transfer unequip updateHeldItem updateSign useOn
  usingHeldItem uuidToUsername waitForChunksToLoad waitForTicks wake whisper world writeBook
`
    .trim()
    .split(/\s+/),
)
/** The view does the work of these members' plugins, so they are off with a world too. */
const pluginOfMember = new Map([
  ['bossBars', 'boss_bar'],
  ['scoreboard', 'scoreboard'],
  ['scoreboards', 'scoreboard'],
  ['tablist', 'tablist'],
  ['teamMap', 'team'],
  ['teams', 'team'],
])
const lightEvents = new Set<unknown>([
  ...['connect', 'error', 'end', 'kicked', 'spawn', 'respawn', 'health', 'death'],
  ...['inject_allowed', 'newListener', 'removeListener'],
])

/**
 * Makes a light bot warn, once for each, of a member that it lacks and an event that it never raises.
 * The member stays undefined and absent, since a program may only be probing for it.
 */
export function explainMissingMembers(bot: EventEmitter): void {
  const warned = new Set<string>()
  const warn = (subject: string, need = '"world: true"'): void => {
    if (!warned.has(subject)) log.warn(`${subject} needs ${need}. This bot joined without it.`)
    warned.add(subject)
  }
  const inherited = new Proxy(Object.create(Object.getPrototypeOf(bot) as object) as object, {
    get(target, key, receiver): unknown {
      if (typeof key === 'string' && worldMembers.has(key)) warn(`bot.mineflayer.${key}`)
      const plugin = pluginOfMember.get(String(key))
      if (plugin) warn(`bot.mineflayer.${String(key)}`, `"plugins: { ${plugin}: true }"`)
      return Reflect.get(target, key, receiver)
    },
  })
  Object.setPrototypeOf(bot, inherited)
  bot.on('newListener', (event: unknown) => {
    if (typeof event === 'string' && !lightEvents.has(event)) warn(`mineflayer's "${event}" event`)
  })
}
