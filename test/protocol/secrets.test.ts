import { expect, test } from 'vitest'
import { Secrets } from '../../src/protocol/secrets.js'
import { text } from '../../src/text/component.js'
import { connection, headerWith, string } from './wire.js'

test.each([
  ['/login hunter2', '/login ***'],
  ['/L hunter2', '/L ***'],
  ['/authme:register a b', '/authme:register *** ***'],
  ['/changepassword old new', '/changepassword *** ***'],
  ['/cp old new', '/cp *** ***'],
  ['/cp shop', '/cp shop'],
  ['/2fa 123456', '/2fa ***'],
  ['/totp confirm 123456', '/totp confirm ***'],
  ['/2fa add', '/2fa add'],
  ['/email setpassword new', '/email setpassword ***'],
  ['authme register Alice hunter2', 'authme register Alice ***'],
  ['/nlogin changepass Alice hunter2', '/nlogin changepass Alice ***'],
  ['/list all', '/list all'],
  ['login hunter2', 'login hunter2'],
])('%s is noted as %s', (sent, noted) => {
  expect(new Secrets().maskCommand(sent)).toBe(noted)
})

test.each([
  ['hunter2', '1.12.2', string('"no hunter2!"'), 'no *******!'],
  ['a"b\\c', '1.12.2', string('"no a\\"b\\\\c!"'), 'no *******!'],
  ['a<b=c', '1.12.2', string('"no a\\u003cb\\u003dc!"'), 'no ***************!'],
  ['pässe', '1.12.2', string('"no pässe!"'), 'no ******!'],
  ['pässe', '1.12.2', string('"no p\\u00e4sse!"'), 'no **********!'],
  ['(a+)+$', '1.12.2', string('"no (a+)+$!"'), 'no ******!'],
  ['ab😀', '1.21.4', Buffer.from('080008' + '6162eda0bdedb880', 'hex'), '********'],
  ['ex', '1.12.2', string('{"text":"next: /l ex"}'), 'next: /l **'],
])('the echo of %s on %s is masked, and the packet still reads', (secret, version, bytes, shown) => {
  const secrets = new Secrets()
  secrets.add(secret)
  expect(connection(version).raw(secrets.maskBytes(headerWith(version, bytes)))[0].header).toEqual(
    text(shown),
  )
})

test('a packet with no secret in it is passed on as it is', () => {
  const secrets = new Secrets()
  secrets.add('hunter2')
  const entry = { kind: 'packet', at: 0, phase: 'play', bytes: Buffer.from('hunter3') } as const
  expect(secrets.mask(entry)).toBe(entry)
})
