import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import oniguruma from 'vscode-oniguruma'
import textmate, { type IGrammar } from 'vscode-textmate'
import { beforeAll, expect, test } from 'vitest'

const GRAMMAR = new URL('../language/turtle.tmLanguage.json', import.meta.url)
let grammar: IGrammar

// These two libraries are the ones with which VS Code highlights.
beforeAll(async () => {
  const wasm = createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')
  await oniguruma.loadWASM(readFileSync(wasm))
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(readFileSync(GRAMMAR, 'utf8')),
  })
  grammar = (await registry.loadGrammar('source.turtle')) ?? expect.unreachable()
})

/** The innermost scope of each stretch of the text. */
function scopesOf(text: string): Map<string, string | undefined> {
  const scopes = new Map<string, string | undefined>()
  let state = textmate.INITIAL
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
    for (const token of tokens) {
      scopes.set(line.slice(token.startIndex, token.endIndex), token.scopes.at(-1))
    }
    state = ruleStack
  }
  return scopes
}

test.each([
  ['@prefix samm-c: <urn:x#> .', '@prefix', 'keyword.control'],
  ['@prefix samm-c: <urn:x#> .', 'samm-c:', 'entity.name.namespace'],
  ['@prefix samm-c: <urn:x#> .', '<urn:x#>', 'string.other.link'],
  [':Größe a samm:Aspect.', 'Größe', 'entity.name.type'],
  [':Größe a samm:Aspect.', 'Aspect', 'entity.name.type'],
  [':p a samm:Property', 'a', 'keyword.other'],
  ['( :a base:true )', 'a', 'variable.other'],
  ['( :a base:true )', 'true', 'variable.other'],
  ['samm-c:unit unit:metre', 'unit', 'support.function.attribute'],
  ['"1"^^xsd:int', 'int', 'support.type'],
  ['"a # b"@en-GB # c', '@en-GB', 'constant.language'],
  ['"a # b"@en-GB # c', '# c', 'comment'],
  ['"\\d"', '\\d', 'invalid'],
  ['"""one "\n:two\n""" .', ':two', 'string.quoted'],
  ['"open\n:next', 'next', 'variable.other'],
  ['samm-c:minValue -1.5e3.', '-1.5e3', 'constant.numeric'],
])('in %j, %s is %s', (text, stretch, scope) => {
  expect(scopesOf(text).get(stretch)).toContain(scope)
})
