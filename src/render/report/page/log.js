import { element, matcherFor, seconds } from './dom.js'

function rowOf({ at, kind, bot, label, html, evidence }, index) {
  return element(
    'li',
    { className: kind, id: `row-${index}`, role: 'option' },
    element('time', {}, seconds(at)),
    element('span', { className: 'bot' }, bot),
    element('span', { className: 'label' }, label ?? kind),
    element(
      'span',
      { className: 'what' },
      element('span', { innerHTML: html }),
      evidence && element('span', { className: 'evidence' }, evidence),
    ),
  )
}

/** Steps and events in order. It follows the timeline, and moves it. */
export function createLog(run, seek) {
  const rows = run.log.map((row, index) => ({ ...row, node: rowOf(row, index) }))
  const list = element('ol', {
    className: 'game log',
    role: 'listbox',
    tabIndex: 0,
    'aria-label': 'Steps and events',
  })
  const withDisplay = element('input', { type: 'checkbox' })
  const search = element('input', { type: 'search', placeholder: 'Filter', 'aria-label': 'Filter events' })
  const nothing = element('p', { className: 'faint', role: 'status' }, 'No row matches.')
  let visible = []
  let current
  let now = 0

  function select(row) {
    current?.node.removeAttribute('aria-selected')
    current = row
    const place = visible.indexOf(row)
    visible.forEach(({ node }, index) => node.classList.toggle('later', index > place))
    if (!row) return list.removeAttribute('aria-activedescendant')
    row.node.setAttribute('aria-selected', true)
    list.setAttribute('aria-activedescendant', row.node.id)
    // Not scrollIntoView, which would also move the page away from the screens.
    const { offsetTop, offsetHeight } = row.node
    list.scrollTop = Math.min(
      offsetTop - 24,
      Math.max(list.scrollTop, offsetTop + offsetHeight + 24 - list.clientHeight),
    )
  }

  function show(at) {
    now = at
    select(visible.findLast((row) => row.at <= at))
  }

  function choose(row) {
    if (!row) return
    seek(row.at)
    // Several rows can share a moment.
    select(row)
  }

  function filter() {
    const matches = matcherFor(search.value)
    visible = rows.filter(
      ({ kind, node }) =>
        (kind !== 'display' || withDisplay.checked) &&
        matches([...node.children].map((cell) => cell.textContent).join(' ')),
    )
    list.replaceChildren(...visible.map(({ node }) => node))
    nothing.hidden = visible.length > 0 || !search.value
    show(now)
  }

  for (const row of rows) row.node.onclick = () => choose(row)
  list.onkeydown = (event) => {
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }[event.key]
    if (!by) return
    event.preventDefault()
    choose(visible[Math.max(0, Math.min(visible.length - 1, visible.indexOf(current) + by))])
  }
  search.oninput = withDisplay.onchange = filter
  filter()

  const displayCount = rows.filter(({ kind }) => kind === 'display').length
  const heading = element(
    'header',
    {},
    element('h3', {}, 'Steps and events'),
    element('label', {}, withDisplay, ` Display changes (${displayCount})`),
    search,
  )
  return { root: element('section', {}, heading, list, nothing), show }
}
