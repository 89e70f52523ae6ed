import { expect, test } from 'vitest'
import { parseResolverCall } from '../src/aspect/resolver-call.ts'

const FILES = ['C:\\Program Files\\Models\\get.cmd', 'my tools/get.jar', 'get.sh']

test.each([
  ['get', ['get', 'U']],
  ['get URN --all', ['get', 'U', '--all']],
  ['get --urn=URN', ['get', '--urn=U']],
  ['get --mode RETURN', ['get', '--mode', 'RETURN', 'U']],
  ['node URN-resolver.js', ['node', 'URN-resolver.js', 'U']],
  ['node "my tools/get.js" --in=\'a\'', ['node', 'my tools/get.js', "--in='a'", 'U']],
  ["node 'my tools/get.js'", ['node', 'my tools/get.js', 'U']],
  ['C:\\Program Files\\Models\\get.cmd -q URN', [FILES[0], '-q', 'U']],
  ['"C:\\Program Files\\Models\\get.cmd" -q', [FILES[0], '-q', 'U']],
  ['my tools/get.jar', ['java', '-jar', 'my tools/get.jar', 'U']],
  ['get.sh', ['./get.sh', 'U']],
])('the resolver %s', (command, expected) => {
  const { program, args } = parseResolverCall(command, 'U', (path) => FILES.includes(path))
  expect([program, ...args]).toEqual(expected)
})
