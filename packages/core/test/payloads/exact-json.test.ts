import fc from 'fast-check'
import { dump } from 'js-yaml'
import { expect, test } from 'vitest'
import {
  parseExactJson,
  printExactly,
  stringifyExactJson,
  toPlainJson,
} from '../../src/payload/exact-json.ts'
import { compareNumbers, ExactNumber, readNumber } from '../../src/payload/exact-number.ts'

test.each([
  ['+007.50', 7.5],
  ['.5', 0.5],
  ['-0.0', 0],
  ['1E3', 1000],
  ['9007199254740992', 9007199254740992],
  ['9007199254740993', new ExactNumber('9007199254740993')],
  ['-09223372036854775808', new ExactNumber('-9223372036854775808')],
  ['0.100000000000000000010', new ExactNumber('0.10000000000000000001')],
  ['1e999', new ExactNumber('1.0e+999')],
  ['12e-999', new ExactNumber('1.2e-998')],
  ['INF', NaN],
  ['', NaN],
])('reads %j', (text, value) => {
  expect(readNumber(text)).toStrictEqual(value)
})

test('compares numbers by all their digits', () => {
  const whole = fc.bigInt(-(2n ** 70n), 2n ** 70n)
  fc.assert(
    fc.property(whole, fc.bigInt(-2n, 2n), (value, step) => {
      const order = compareNumbers(readNumber(`${value + step}e-5`), readNumber(`${value}e-5`))
      expect(Math.sign(order) + 0).toBe(Math.sign(Number(step)))
    }),
  )
  expect(compareNumbers(readNumber('1e999'), Infinity)).toBeLessThan(0)
})

test.each([
  '9223372036854775807',
  '{"a":[1,-0.12345678901234567890123,{"__proto__":18446744073709551615}]}',
  '["\\\\","\\" 9223372036854775807","exact0_0",9223372036854775807]',
])('keeps the digits of %s', (text) => {
  const value = parseExactJson(text)
  expect(stringifyExactJson(value)).toBe(text)
  expect(JSON.stringify(toPlainJson(value))).toBe(JSON.stringify(JSON.parse(text)))
})

test('reads long strings and deep nesting', () => {
  const long = '1\n'.repeat(500_000)
  expect(parseExactJson(`[${JSON.stringify(long)},1e999]`)).toEqual([long, readNumber('1e999')])
  expect(() => parseExactJson(`${'['.repeat(50_000)}1e999${']'.repeat(50_000)}`)).not.toThrow()
})

test('keeps the digits in YAML', () => {
  const value = parseExactJson('{"maximum":9223372036854775807}')
  expect(printExactly(value, dump)).toBe('maximum: 9223372036854775807\n')
})
