import { element, seconds } from './dom.js'

const timeButton = (at, seek, words = seconds(at)) =>
  element('button', { className: 'link', onclick: () => seek(at) }, words)

export function createFailure({ at, message, bot, expected, seen, place, sourceLine }, seek) {
  const side = (className, heading, words) =>
    element('div', { className }, element('h4', {}, heading), element('pre', {}, words))
  const [headline, ...rest] = (message ?? 'The scenario failed.').split('\n')
  const more = rest.join('\n').trim()
  const isCompared = expected !== undefined || seen !== undefined
  // A failed assertion ends with its advice, when it has any.
  const advice = isCompared && /\n\n(.+)$/.exec(more)?.[1]
  // It begins with what cut it short, such as a kick or the scenario's timeout.
  const cause = isCompared && /^(?!Expected:)([^]+?)\n\nExpected:/.exec(more)?.[1]
  return element(
    'section',
    { className: 'failure', 'aria-label': 'Failure' },
    element(
      'header',
      {},
      element('h3', {}, headline),
      at !== undefined && timeButton(at, seek, `Go to ${seconds(at)}`),
    ),
    cause && element('pre', { className: 'cause' }, cause),
    isCompared &&
      element(
        'div',
        { className: 'comparison' },
        expected !== undefined && side('expected', 'Expected', expected),
        seen !== undefined && side('seen', bot ? `${bot} saw` : 'Received', seen.join('\n') || '(nothing)'),
      ),
    advice && element('p', {}, advice),
    place &&
      element(
        'pre',
        { className: 'source' },
        element('span', { className: 'faint' }, `${place}  `),
        sourceLine,
      ),
    more &&
      element(
        'details',
        { open: !isCompared },
        element('summary', {}, 'Whole message'),
        element('pre', {}, more),
      ),
  )
}

export function createTable(title, { head, rows, remark }, seek, { isCounted = true } = {}) {
  const isTimed = rows.some(({ at }) => at !== undefined)
  const headings = [...(isTimed ? ['Time'] : []), ...head].map((name) =>
    element('th', { scope: 'col' }, name),
  )
  const body = rows.map(({ at, cells, isTotal, isAllowed }) =>
    element(
      'tr',
      { className: isTotal ? 'total' : isAllowed ? 'faint' : '' },
      isTimed && element('td', {}, at !== undefined && timeButton(at, seek)),
      cells.map((cell, column) => element('td', { 'data-head': head[column] }, cell)),
    ),
  )
  const faults = rows.filter(({ isAllowed }) => !isAllowed).length
  const count = element('span', { className: faults > 0 ? 'count some' : 'count' }, String(faults))
  return element(
    'section',
    { className: title.toLowerCase(), 'aria-label': title },
    element('header', {}, element('h3', {}, title, isCounted && count)),
    rows.length > 0 &&
      element(
        'div',
        { className: 'scrolls' },
        element('table', {}, element('thead', {}, element('tr', {}, headings)), element('tbody', {}, body)),
      ),
    remark && element('p', { className: 'faint' }, remark),
  )
}
