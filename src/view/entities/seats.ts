import type { Position } from '../../protocol/updates.js'
import type { Rules } from '../rules.js'
import type { Entity, View } from '../state.js'
import { vehicleOf } from './lookup.js'

const standHeight = 1.975
const slimes = new Set(['slime', 'magma_cube', 'sulfur_cube'])
/** Babies are half their adult height, but for these. */
const babyScales: Readonly<Record<string, number>> = { turtle: 0.3 }

export function heightOf({ type, data }: Entity, rules: Rules): number {
  if (type.name === 'player') return rules.crouchingByPose && data.crouchingPose ? 1.5 : 1.8
  if (type.name === 'armor_stand') return data.marker ? 0 : data.small ? standHeight / 2 : standHeight
  if (type.name === 'area_effect_cloud') return 0.5
  if (type.name === 'interaction') return data.interactionHeight ?? 1
  if (type.name.endsWith('_display')) return 0
  if (slimes.has(type.name)) return type.height * (data.slimeSize ?? 1)
  return type.height * (data.baby ? (babyScales[type.name] ?? 0.5) : 1)
}

/** How far above its vehicle's feet a passenger's feet are. */
function seatHeight(vehicle: Entity, passenger: Entity, rules: Rules): number {
  const height = heightOf(vehicle, rules)
  const { name } = passenger.type
  if (rules.passengersSitOnTop) {
    const sunk = slimes.has(vehicle.type.name) ? (vehicle.data.slimeSize ?? 1) / 64 : 0
    return height - sunk - (name === 'player' ? 0.6 : 0)
  }
  const raised = name === 'armor_stand' && !passenger.data.marker ? 0.1 : 0
  return 0.75 * height + raised - (name === 'player' ? 0.35 : 0)
}

/** Where an entity is drawn. Servers send no moves for a passenger: it follows its vehicle. */
export function positionOf(view: View, entity: Entity): Position {
  let bottom = entity
  let lift = 0
  for (let vehicle = vehicleOf(view, bottom); vehicle; vehicle = vehicleOf(view, bottom)) {
    lift += seatHeight(vehicle, bottom, view.client.rules)
    bottom = vehicle
  }
  return bottom === entity ? entity.position : { ...bottom.position, y: bottom.position.y + lift }
}

/** From the viewer. Everything counts as near until the server has placed the viewer. */
export function distanceTo(view: View, { x, y, z }: Position): number {
  if (!view.self.placed) return 0
  const from = positionOf(view, view.self)
  return Math.sqrt((x - from.x) ** 2 + (y - from.y) ** 2 + (z - from.z) ** 2)
}
