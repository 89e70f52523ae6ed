import { sampleOf } from '@samm/core/emit/sample/index.ts'
import { schemaOf } from '@samm/core/emit/schema/index.ts'
import { emitTypes } from '@samm/core/emit/types/index.ts'
import { validatorOf } from '@samm/core/emit/validator/index.ts'
import { readPattern } from '@samm/core/payload/pattern.ts'
import { expect, test } from 'vitest'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { accepting } from '../payloads/support.ts'
import { diagnose, texts, trait, using } from './support.ts'

const r = String.raw

const withPattern = (text: string, property = '') =>
  trait('xsd:string', `RegularExpressionConstraint ; samm:value ${JSON.stringify(text)}`, property)

const withRule = (text: string) =>
  using(`:C a samm-c:StructuredValue ; samm:dataType xsd:string ; samm-c:elements ( :q "-" :r ) ;
    samm-c:deconstructionRule ${JSON.stringify(text)} . ${texts('q', 'r')}`)

const rulesOf = async (body: string) => (await diagnose(body)).map((line) => line.split(' «')[0])

test.each([r`^\p{L}+$`, r`[a-z&&b]`, r`\p{Alpha}\v\cJ`, r`(?<year>\d{4})\k<year>`, r`\(?i:`])(
  '%s is JavaScript, and stays as it is',
  (text) => expect(readPattern(text)).toEqual({ source: text, flags: 'u' }),
)

test.each<[text: string, accepted: string[], refused: string[]]>([
  // Both dialects.
  [r`^\p{L}+\-\d$`, ['Öfen-1'], ['p{L}-1']],
  [r`^[\w-.]+\_\#]}$`, ['a-b._#]}'], ['a,_#]}']],
  [r`^.\-$`, ['😀-'], ['ab-']],
  // XPath.
  [r`^[a-z-[aeiou]]{20}$`, ['x'.repeat(20)], ['a'.repeat(20), 'x]']],
  [r`^[^0-9-[a-z-[k]]]$`, ['k', 'K'], ['1', 'a']],
  [r`^[\p{L}-[\p{Lu}]]+$`, ['größe'], ['Größe']],
  [r`^\i\c*$`, ['xml:lang', '_a-1'], ['1a', 'a b']],
  [r`^\I\C$`, ['1 '], ['a ', '1a']],
  [r`^\p{IsBasicLatin}\P{IsLatin-1Supplement}\p{IsGreek}$`, ['aaλ'], ['äaλ', 'aäλ', 'aaa']],
  // Java.
  [r`^[a-d[m-p]]+$`, ['am'], ['e', 'a]']],
  [r`^[a-z&&[^m-p]&&[^z]]+$`, ['aq'], ['m', 'z', '&']],
  [r`^[^a[b]]$`, ['c'], ['a', 'b']],
  [r`^[]a]+$`, [']a'], ['b']],
  [r`^\p{Alnum}\p{Punct}\pL\p{IsLatin}\p{InCyrillic}$`, ['1!ääж'], ['ä!ääж', '1!äλж']],
  [r`\A\Qa.b\E\h\x{1F600}\0101\e\z`, ['a.b 😀A\x1b'], ['axb 😀A\x1b']],
  [r`\Aa\Z`, ['a', 'a\n'], ['a\n\n']],
  [r`^a\Rb$`, ['a\r\nb', 'a\nb'], ['ab']],
  [r`(?i)^[a-f]x[^y]ä$`, ['FXzä'], ['aXYä', 'axzÄ']],
  [r`(?iu)^ä$`, ['Ä'], ['a']],
  [r`^(?i:a)b((?i)c)d$`, ['AbCd'], ['aBcd', 'abcD']],
  [r`(?U)^\w+\s\d\p{Upper}$`, ['Größe\u00a0٣Ä'], ['Grö-ße 3Ä', 'Größe 3ä']],
  [r`(?U)^ä\Bb\b`, ['äb-'], ['äbö']],
  [r`^\p{IsAlnum}\p{IsHex_Digit}\p{javaWhitespace}$`, ['äF '], ['-F ', 'äG ', 'äF\u00a0']],
  [r`(?s)^a.b$`, ['a\nb'], ['ab']],
  [r`(?m)^b$`, ['a\nb\nc'], ['ab']],
  ['(?x) ^ a b # a comment\n \\  c $', ['ab c'], ['a b c']],
  [r`^\d++[a-z0-9]$`, ['12a'], ['123']],
  [r`^a{1,2}+a$`, ['aaa'], ['aa']],
  [r`^(?>a|ab)(c)\1$`, ['acc'], ['abcc', 'aca']],
  [r`^(ab)*+(a)b?\2$`, ['abaa'], ['aba']],
])('%s is translated for every artifact', async (text, accepted, refused) => {
  expect(
    await diagnose(withPattern(text, `samm:exampleValue ${JSON.stringify(accepted[0])}`)),
  ).toEqual([])
  const aspect = await aspectOf(withPattern(text))
  const bySchema = accepting(schemaOf(aspect))
  const validator = await validatorOf(aspect)
  const verdictsOn = (payload: unknown) => [bySchema(payload), validator.is(payload)]
  for (const p of accepted) expect(verdictsOn({ p }), p).toEqual([true, true])
  for (const p of refused) expect(verdictsOn({ p }), p).toEqual([false, false])
  expect(verdictsOn(sampleOf(aspect).unwrap())).toEqual([true, true])
})

test('a broken example is reported with the pattern as it is written', async () => {
  const body = withPattern('^[a-z-[aeiou]]$', 'samm:exampleValue "a"')
  expect(await diagnose(body)).toEqual(['error example-breaks-pattern «"a"»'])
})

test.each([
  r`\Ga`,
  r`\X`,
  r`\p{IsKlingon}`,
  r`(?d)a$`,
  r`(?i)(a)\1`,
  r`a{,3}`,
  r`\y`,
  r`(a)\2`,
  r`\p`,
])('%s cannot be translated: it is reported, builds, and refuses nothing', async (text) => {
  const place = JSON.stringify(text)
  expect(await diagnose(withPattern(text))).toEqual([`warning untranslatable-pattern «${place}»`])
  const validator = await validatorOf(await aspectOf(withPattern(text)))
  expect(validator.is({ p: 'anything' })).toBe(true)
})

test.each(['(', 'a)', '[a', '[z-a]', '*a', 'a**', 'a{2,1}', '(?P<a>b)', '(?<a>.)|(?<a>.)', '\\'])(
  '%s is a pattern in no dialect',
  async (text) => expect(await rulesOf(withPattern(text))).toEqual(['error invalid-pattern']),
)

test.each([
  [r`^{\d}$`, '{1}'],
  [r`^[[(]\-$`, '[-'],
  [r`^[^]$`, '\n'],
  [r`^\u{1F600}$`, '😀'],
  [r`^\p{Letter}$`, 'ä'],
])('%s is applied, with a warning that Java refuses it', async (text, example) => {
  const body = withPattern(text, `samm:exampleValue ${JSON.stringify(example)}`)
  expect(await rulesOf(body)).toEqual(['warning javascript-only-pattern'])
})

test.each(['\bword\b', '/^[a-z]+$/', '/^a/i', '^[[:alpha:]]+$'])(
  '%j is the notation of another tool',
  async (text) => expect(await rulesOf(withPattern(text))).toEqual(['warning doubtful-pattern']),
)

test.each([r`\bword\b`, '/api/v1/', '^/a/$', '[:a-z:]'])('%j is not doubted', async (text) =>
  expect(await rulesOf(withPattern(text))).toEqual([]),
)

test('deep nesting gets a diagnostic, not a stack overflow', async () => {
  const groups = `\\-${'('.repeat(5000)}${')'.repeat(5000)}`
  expect(await rulesOf(withPattern(groups))).toEqual(['warning untranslatable-pattern'])
  expect(await rulesOf(withPattern('['.repeat(50_000)))).toEqual(['error invalid-pattern'])
})

test('a deconstruction rule reaches the generated code translated, with its own groups', async () => {
  const aspect = await aspectOf(withRule(r`(\p{Digit}++)\-(\p{Lower})`))
  const { files } = await emitTypes(aspect)
  expect(files[0].content).toContain('([0-9]+(?![0-9]))-([a-z])')
  expect(await rulesOf(withRule('(?>(a))-(b)'))).toEqual(['warning untranslatable-pattern'])
})
