import type { Component } from '../../text/component.js'
import { legacyComponent } from '../components/read.js'
import type { EntityData, Position } from '../updates.js'

/** For each type that a field has had, what a value of it means. The current type comes first. */
type Field = Readonly<Record<string, ((value: never) => EntityData) | undefined>>

const has = (flags: number, bit: number): boolean => (flags & bit) !== 0
const unused = (): EntityData => ({})
const crouchingPose = 5

/** The metadata whose type is checked, by minecraft-data's names. */
export const fields: Readonly<Record<string, Field | undefined>> = {
  shared_flags: {
    byte: (flags: number) => ({
      sneaking: has(flags, 0x02),
      invisible: has(flags, 0x20),
      glowing: has(flags, 0x40),
    }),
  },
  custom_name: {
    optional_component: (customName: Component | null) => ({ customName }),
    string: (name: string) => ({ customName: name === '' ? null : legacyComponent(name) }),
  },
  custom_name_visible: {
    boolean: (customNameVisible: boolean) => ({ customNameVisible }),
    byte: (visible: number) => ({ customNameVisible: visible === 1 }),
  },
  pose: { pose: (pose: number) => ({ crouchingPose: pose === crouchingPose }) },
  health: { float: (health: number) => ({ health }) },
  player_mode_customisation: {
    byte: (parts: number) => ({ hat: has(parts, 0x40), skinLayers: parts & 0x7f }),
  },
  client_flags: { byte: (flags: number) => ({ small: has(flags, 0x01), marker: has(flags, 0x10) }) },
  baby: { boolean: (baby: boolean) => ({ baby }) },
  size: { int: (slimeSize: number) => ({ slimeSize }), byte: (slimeSize: number) => ({ slimeSize }) },
  tame_flags: { byte: (flags: number) => ({ tamed: has(flags, 0x04) }) },
  owneruuid: {
    optional_uuid: (ownerUuid: string | null) => ({ ownerUuid }),
    string: (uuid: string) => ({ ownerUuid: uuid || null }),
  },
  // On 1.8 an animal has an age, negative while it is young, and a zombie has a flag.
  packed_age: { byte: (age: number) => ({ baby: age < 0 }) },
  zombie_baby: { byte: (flag: number) => ({ baby: flag === 1 }) },
  interaction_height: { float: (interactionHeight: number) => ({ interactionHeight }) },
  description: { optional_component: (description: Component | null) => ({ description }) },
  text: { component: (text: Component) => ({ text }) },
  translation: { vector3: (translation: Position) => ({ translation }) },
  scale: { vector3: (scale: Position) => ({ scale }) },
  view_range: { float: (viewRange: number) => ({ viewRange }) },
  line_width: { int: (lineWidth: number) => ({ lineWidth }) },
  style_flags: { byte: (textFlags: number) => ({ textFlags }) },

  air_supply: { int: unused },
  silent: { boolean: unused },
  no_gravity: { boolean: unused },
  ticks_frozen: { int: unused },
  living_entity_flags: { byte: unused },
  effect_particles: { particles: unused },
  effect_ambience: { boolean: unused },
  arrow_count: { int: unused },
  stinger_count: { int: unused },
  sleeping_pos: { optional_block_pos: unused },
  mob_flags: { byte: unused },
  player_absorption: { float: unused },
  score: { int: unused },
  head_pose: { rotations: unused },
  body_pose: { rotations: unused },
  left_arm_pose: { rotations: unused },
  right_arm_pose: { rotations: unused },
  left_leg_pose: { rotations: unused },
  right_leg_pose: { rotations: unused },
  radius: { float: unused },
  left_rotation: { quaternion: unused },
  right_rotation: { quaternion: unused },
  billboard_render_constraints: { byte: unused },
  brightness_override: { int: unused },
  shadow_radius: { float: unused },
  shadow_strength: { float: unused },
  width: { float: unused },
  height: { float: unused },
  glow_color_override: { int: unused },
  background_color: { int: unused },
  text_opacity: { byte: unused },
}
