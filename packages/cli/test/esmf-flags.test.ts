import { expect, test } from 'vitest'
import { readFlags, splitCall } from '../src/esmf-flags.ts'

const known = {
  base: { names: ['--api-base-url', '-b'], value: 'URL', help: '' },
  file: { names: ['--parameter-file', '-p'], value: 'FILE', help: '' },
  offset: { names: ['--paging-offset-based', '-po'], help: '' },
  json: { names: ['--json', '-j'], help: '' },
  query: { names: ['-q'], help: '' },
  roots: { names: ['--models-root', '-mr'], value: 'DIR', several: true, help: '' },
} as const

const read = (call: string) =>
  readFlags(call.split(' '), known, [{ names: ['--github', '-gh'], help: 'Clone it.' }])

test.each([
  ['-b x', { base: 'x' }],
  ['-b=x?a=b', { base: 'x?a=b' }],
  ['-bx', { base: 'x' }],
  ['--api-base-url=', { base: '' }],
  ['-bexample.com/?a=b', { base: 'example.com/?a=b' }],
  ['-pparameters -j', { file: 'parameters', json: true }],
  ['-p -', { file: '-' }],
  ['-po', { offset: true }],
  ['-jq', { json: true, query: true }],
  ['-jb x', { json: true, base: 'x' }],
  ['--json=false -q=TRUE', { query: true }],
  ['-mr a b -j --models-root=c', { roots: ['a', 'b', 'c'], json: true }],
])('%s', (call, expected) => {
  expect(read(call)).toEqual({ offset: false, json: false, query: false, roots: [], ...expected })
})

test.each([
  ['-b', '--api-base-url needs a value'],
  ['-b -j', '--api-base-url needs a value'],
  ['-b x -b y', 'only once'],
  ['-j x', '"x" belongs to no flag'],
  ['--json=maybe', 'true or false'],
  ['--jsn', 'no flag --jsn. Did you mean --json?'],
  ['-jx', 'no flag -jx'],
  ['-pap=/x', 'no flag -pap'],
  ['-pap /x', 'no flag -pap'],
  ['-pap', 'no flag -pap'],
  ['-base=x', 'no flag -base'],
  ['-jbase x', 'no flag -jbase'],
  ['-gh=a/b', "does not have ESMF's flag --github. Clone it."],
])('%s is a wrong call', (call, message) => {
  expect(() => read(call)).toThrow(message)
})

test("flags for ESMF's log and colours are taken anywhere", () => {
  expect(splitCall(['-vv', 'A.ttl', '-D', 'to', 'json', '-o', 'x', '--verbose'])).toEqual({
    words: ['A.ttl', 'to', 'json'],
    flags: ['-o', 'x'],
  })
})
