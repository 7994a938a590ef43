import { expect, test } from 'vitest'
import { looks } from '../../src/index.js'

const outfits = { staff: { name: 'Alice' }, vip: { name: 'Ally' } }
const viewer = (...held) => ({ name: 'Bob', hasPermission: (permission) => held.includes(permission) })

test.each([
  { look: looks.single({ name: 'Shadow' }), held: ['staff'], name: 'Shadow' },
  { look: looks.nicked('staff', outfits.staff, { name: 'Shadow' }), held: ['staff'], name: 'Alice' },
  { look: looks.nicked('staff', outfits.staff, { name: 'Shadow' }), held: ['vip'], name: 'Shadow' },
  { look: looks.filtered(outfits), held: ['vip', 'staff'], name: 'Alice' },
  { look: looks.filtered(outfits, 'last'), held: [], name: 'Ally' },
  { look: looks.filtered(outfits, { name: 'Shadow' }), held: [], name: 'Shadow' },
])('look %# shows $name to a viewer with $held', ({ look, held, name }) => {
  expect(look.outfitFor(viewer(...held)).name).toBe(name)
})

test('with the throw policy, a viewer who fits no outfit is an error', () => {
  expect(() => looks.filtered(outfits, 'throw').outfitFor(viewer())).toThrow('no outfit for Bob')
})
