import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

const blocking = { severity: 'error', blocks: true } as const

export interface SyntaxData {
  expected: string
  /** Nothing, at the end of the file. */
  found?: string
  /** What was found is no word or sign of Turtle. */
  unreadable: boolean
  /** The likely cause, as a sentence. */
  slip?: string
  /** The sign that the slip calls for, and the one that stands there, which may be none. */
  repair?: { line: number; column: number; sign: string; inPlaceOf: string }
}

export interface PrefixData {
  prefix: string
  /** The namespace, for one of SAMM's own prefixes. */
  usual?: string
  suggestion?: string
}

function describeFound(found: string | undefined): string {
  if (!found) return 'the file ends'
  return found.includes('"') ? `found ${found}` : `found "${found}"`
}

function hintForPrefix({ prefix, usual, suggestion }: PrefixData): string {
  if (/^(https?|urn|mailto)$/.test(prefix)) return 'Write a URL or a URN in angle brackets: <...>.'
  if (usual) return `Add: @prefix ${prefix}: <${usual}> .`
  const declaration = `Add above its first use: @prefix ${prefix}: <urn:samm:...#> .`
  return didYouMean(suggestion && `"${suggestion}:"`) ?? declaration
}

export const loadingRules = {
  syntax: rule({
    code: 'ERR_SYNTAX',
    ...blocking,
    summary: 'The file is not well-formed Turtle.',
    message: ({ expected, found }: SyntaxData) =>
      `Expected ${expected}, but ${describeFound(found)}.`,
    hint: ({ slip }) => slip,
  }),
  'missing-dot': rule({
    code: 'ERR_SYNTAX',
    severity: 'warning',
    summary: 'A `@prefix` or `@base` line lacks its dot. It is read all the same, as in ESMF.',
    message: ({ keyword }: { keyword: string }) => `This ${keyword} line does not end with ".".`,
    hint: () => 'Add the dot, since other RDF tools refuse the file without it.',
  }),
  'misspelt-namespace': rule({
    code: 'ERR_SYNTAX',
    severity: 'warning',
    summary: 'A `@prefix` line lacks its `#`, or nearly has the namespace of XML Schema or RDF.',
    message: ({ namespace }: { namespace: string; meant: string }) =>
      `<${namespace}> seems misspelt, and then so is every name with this prefix.`,
    hint: ({ meant }) => `Write <${meant}>.`,
  }),
  'unknown-prefix': rule({
    code: 'ERR_SYNTAX',
    ...blocking,
    summary: 'A prefix is used without being declared.',
    message: ({ prefix }: PrefixData) => `The prefix "${prefix}:" is not declared.`,
    hint: hintForPrefix,
  }),
  'not-turtle': rule({
    code: 'ERR_SYNTAX',
    ...blocking,
    summary: 'The file is in another format.',
    message: ({ format }: { format: string }) => `This file is ${format}, not Turtle.`,
  }),
  'not-samm': rule({
    code: 'ERR_NOT_SAMM',
    ...blocking,
    summary: 'The file is Turtle, but uses nothing of SAMM.',
    message: ({ empty }: { empty: boolean }) =>
      empty
        ? 'This file is empty, so it is no SAMM model.'
        : "This file is Turtle, but no SAMM model: it uses none of SAMM's namespaces.",
    hint: () => 'Move it out of the models folder, if it is not meant to be a model.',
  }),
  'unknown-version': rule({
    code: 'ERR_VERSION',
    ...blocking,
    summary: 'The file uses a version of SAMM that we do not know.',
    message: ({ version }: { version: string; known: readonly string[] }) =>
      `There is no SAMM version "${version}" that we know.`,
    hint: ({ known }) => `Use one of ${known.join(', ')}.`,
  }),
  'unreleased-version': rule({
    code: 'ERR_VERSION',
    severity: 'warning',
    summary: 'The file uses SAMM 2.3.0, which is read as 2.2.0.',
    message: ({ version, readAs }: { version: string; readAs: string }) =>
      `SAMM ${version} is read as ${readAs}, which has the same vocabulary as its draft.`,
    hint: ({ readAs }) => `Anything that it adds later is reported as unknown. ${readAs} is safe.`,
  }),
  'mixed-versions': rule({
    code: 'ERR_VERSION',
    severity: 'warning',
    summary: 'The prefixes of a file name several versions of SAMM. ESMF may refuse that.',
    message: ({ version, newest }: { version: string; newest: string }) =>
      `This is SAMM ${version}, but the file also uses ${newest}.`,
    hint: () => 'Give all of its prefixes one version, as sammc migrate does.',
  }),
  'legacy-encoding': rule({
    code: 'ERR_ENCODING',
    severity: 'warning',
    summary: 'The file is not UTF-8 or UTF-16, and was read as Windows-1252.',
    message: ({ character, mixed }: { character: string; mixed?: boolean }) =>
      mixed
        ? `This file is UTF-8, except here. Read as Windows-1252, this is "${character}".`
        : `This file is not UTF-8. It was read as Windows-1252, which gives "${character}" here.`,
    hint: ({ mixed }) =>
      mixed ? 'Type the character again, and save the file as UTF-8.' : 'Save it as UTF-8.',
  }),
  'damaged-text': rule({
    code: 'ERR_ENCODING',
    severity: 'warning',
    summary: 'Some bytes have no character in the encoding that the file declares.',
    message: ({ encoding }: { encoding: string }) =>
      `This file is ${encoding.toUpperCase()}, but the bytes here are no character of it.`,
    hint: () => 'Type the character again, and save the file as UTF-8.',
  }),
  'unknown-encoding': rule({
    code: 'ERR_ENCODING',
    severity: 'warning',
    summary: 'The file declares an encoding that we do not know.',
    message: ({ declared, encoding }: { declared: string; encoding: string }) =>
      `The encoding "${declared}" is not known, so it was read as ${encoding.toUpperCase()}.`,
    hint: () => 'Save it as UTF-8, and declare that.',
  }),
  limit: rule({
    code: 'ERR_LIMIT',
    ...blocking,
    summary: 'A file, a nesting or an Entity instance is past its limit.',
    message: ({ what, limit }: { what: string; limit: number }) =>
      `${what} is past the limit of ${limit.toLocaleString('en')}.`,
  }),
  'unreadable-source': rule({
    code: 'ERR_SOURCE',
    ...blocking,
    summary: 'A file, folder, zip or package of models cannot be found or read.',
    message: ({ source, reason }: { source: string; reason: string }) =>
      `Cannot read ${source}: ${reason}.`,
  }),
  'invalid-argument': rule({
    code: 'ERR_CONFIG',
    ...blocking,
    summary: 'A function of the API was called with a value of the wrong kind.',
    message: (data: { argument: string; expected: string; actual: string }) =>
      `The argument "${data.argument}" must be ${data.expected}, but is ${data.actual}.`,
    hint: ({ actual }) => {
      if (actual === 'a Promise') return 'Await it first.'
      return actual === 'a Result' ? 'Pass its value, or call unwrap().' : undefined
    },
  }),
  'invalid-quad': rule({
    code: 'ERR_SYNTAX',
    ...blocking,
    summary: 'An RDF/JS quad holds something that a SAMM model cannot.',
    message: ({ index, reason }: { index: number; reason: string }) =>
      `The quad at index ${index} cannot be read: ${reason}.`,
  }),
  'host-lacks': rule({
    code: 'ERR_HOST',
    ...blocking,
    summary: 'A task needs a disk, or the files of an installed package, and there is none.',
    message: ({ task, lacks }: { task: string; lacks: string; remedy: string }) =>
      `Cannot ${task}: ${lacks}.`,
    hint: ({ remedy }) => remedy,
  }),
  'invalid-urn': rule({
    code: 'ERR_WRONG_URN',
    ...blocking,
    summary: 'An identifier is no SAMM URN.',
    message: ({ urn, reason }: { urn: string; reason: string }) =>
      `<${urn}> is no valid SAMM URN: ${reason}.`,
  }),
  'urn-not-found': rule({
    code: 'ERR_UNRESOLVED',
    ...blocking,
    summary: 'No model defines the URN that was asked for.',
    message: ({ urn }: { urn: string; tried: readonly string[] }) => `No model defines <${urn}>.`,
    hint: ({ tried }) =>
      tried.length
        ? `Looked in: ${tried.join('; ')}.`
        : 'Say where the models are, with the option "models".',
  }),
  'no-single-aspect': rule({
    code: 'ERR_NO_ASPECT',
    ...blocking,
    summary: 'One Aspect was asked for, but the model has none, or several.',
    message: ({ aspects }: { aspects: readonly string[] }) =>
      aspects.length
        ? `This model has several Aspects: ${aspects.join(', ')}.`
        : 'This model has no Aspect.',
    hint: ({ aspects }) => (aspects.length ? 'Name the one that you mean by its URN.' : undefined),
  }),
  'conflicting-aspects': rule({
    code: 'ERR_DUPLICATE_ASPECT',
    severity: 'warning',
    blocks: true,
    summary:
      'Two files define one Aspect in different ways. ' +
      'A warning in `validate`; a build refuses that Aspect.',
    message: ({ urn, other }: { urn: string; other: string }) =>
      `The Aspect <${urn}> is defined differently in ${other}.`,
    hint: () => 'Remove one of the two, or give it a new version.',
  }),
}
