import { text } from '../../../src/text/component.js'
import { rule, styled } from '../play.js'
import { item, openMenu, setSlot } from '../updates.js'

const menu = openMenu(3, 'Pick a nick')
const items = (snapshot) => snapshot.menu?.items.map(({ slot, name }) => [slot, styled(name)])
const pages = (snapshot) => snapshot.book?.pages.map(styled)
const fill = (windowId, items) => ({ kind: 'menu-items', windowId, items })
const book = item('written_book', { pages: [text('§cone'), text('two')] })
const read = (hand = 'hand') => ({ kind: 'book-open', hand })
const hold = (hotbarSlot) => ({ kind: 'held-slot', hotbarSlot })
const head = item('player_head', {
  owner: { name: 'Ann', properties: [{ name: 'textures', value: 'c2tpbg==' }] },
})

export default [
  rule('a menu has a title and a size', [menu], ({ menu }) => [menu.title.plain, menu.size, menu.items], {
    all: ['Pick a nick', 9, []],
  }),
  rule(
    'the inventory below is not part of the menu',
    [menu, fill(3, [null, item('stone'), ...Array(7).fill(null), item('dirt')])],
    items,
    { all: [[1, 'A stone']] },
  ),
  rule(
    'a slot can be set and emptied',
    [menu, setSlot(3, 0, item('stone')), setSlot(3, 8, item('dirt')), setSlot(3, 0, null)],
    items,
    { all: [[8, 'A dirt']] },
  ),
  rule(
    'other windows and slots are ignored',
    [menu, setSlot(2, 0, item('stone')), setSlot(3, -1, item('stone')), setSlot(3, 999, item('stone'))],
    items,
    { all: [] },
  ),
  rule('a new menu starts empty', [menu, setSlot(3, 0, item('stone')), openMenu(4, 'Next')], items, {
    all: [],
  }),
  rule('a menu closes', [menu, { kind: 'menu-close' }], items, { all: undefined }),
  rule(
    'a custom name is italic, and lore purple too',
    [
      menu,
      setSlot(
        3,
        0,
        item('paper', {
          name: text('Nick'),
          lore: [text('one'), text('two', { color: 'gray', italic: false }), text('§7three')],
        }),
      ),
    ],
    ({
      menu: {
        items: [paper],
      },
    }) => [paper.name, ...paper.lore].map(styled),
    { all: ['{italic}Nick', '{dark_purple,italic}one', '{gray}two', '{gray}three'] },
  ),
  rule('a head has its owner', [menu, setSlot(3, 0, head)], ({ menu }) => menu.items[0].owner, {
    all: { name: 'Ann', skin: { value: 'c2tpbg==', signed: false } },
  }),
  rule(
    'a book stays open when the item is taken back',
    [hold(2), setSlot(0, 38, book), read(), setSlot(0, 38, null)],
    pages,
    { all: ['{red}one', 'two'] },
  ),
  rule('a book in another slot does not open', [setSlot(0, 38, book), hold(9), read()], pages, {
    all: undefined,
  }),
  rule('a book opens from the off hand', [setSlot(0, 45, book), read('offhand')], pages, {
    '1.9..': ['{red}one', 'two'],
  }),
  rule(
    "a book put in the hotbar through a menu takes the menu's place",
    [menu, setSlot(3, 36, book), read()],
    (snapshot) => [snapshot.menu, pages(snapshot)],
    { all: [null, ['{red}one', 'two']] },
  ),
  rule("a menu takes a book's place", [setSlot(0, 36, book), read(), menu], pages, { all: undefined }),
]
