/** Objects had type ids of their own until 1.13.2. minecraft-data's lists of them have gaps and misspellings. */
export const objectNames: Readonly<Record<number, string>> = {
  1: 'boat',
  2: 'item',
  3: 'area_effect_cloud',
  10: 'minecart',
  50: 'tnt',
  51: 'end_crystal',
  60: 'arrow',
  61: 'snowball',
  62: 'egg',
  63: 'fireball',
  64: 'small_fireball',
  65: 'ender_pearl',
  66: 'wither_skull',
  67: 'shulker_bullet',
  68: 'llama_spit',
  70: 'falling_block',
  71: 'item_frame',
  72: 'eye_of_ender',
  73: 'potion',
  75: 'experience_bottle',
  76: 'firework_rocket',
  77: 'leash_knot',
  78: 'armor_stand',
  79: 'evoker_fangs',
  90: 'fishing_bobber',
  91: 'spectral_arrow',
  93: 'dragon_fireball',
  94: 'trident',
}

/** Mobs that 1.8 to 1.10 send, and that minecraft-data leaves out for them. */
export const missingMobs: Readonly<Record<number, string>> = { 30: 'armor_stand', 102: 'polar_bear' }

const renamed: Readonly<Record<string, string>> = {
  commandblock_minecart: 'command_block_minecart',
  entity_horse: 'horse',
  evocation_illager: 'evoker',
  fireworks_rocket: 'firework_rocket',
  illusion_illager: 'illusioner',
  lava_slime: 'magma_cube',
  mushroom_cow: 'mooshroom',
  ozelot: 'ocelot',
  pig_zombie: 'zombified_piglin',
  snow_man: 'snow_golem',
  snowman: 'snow_golem',
  villager_golem: 'iron_golem',
  vindication_illager: 'vindicator',
  wither_boss: 'wither',
  zombie_pigman: 'zombified_piglin',
}

/** Today's name for one in minecraft-data, where 1.8 has `PigZombie` and 1.13.2 has `iron_golem}`. */
export function currentName(name: string): string {
  const plain = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .replace(/\W/g, '')
    .toLowerCase()
  return renamed[plain] ?? plain
}
