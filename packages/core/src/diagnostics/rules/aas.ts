import { rule } from '../rule.ts'

type OfElement = {
  /** Which of the element's texts or values. */
  what: string
  name: string
}

/** One finding of the import, with the path of each submodel element that it holds for. */
type Finding = {
  what: string
  at: string[]
}

function listPlaces(at: readonly string[]): string {
  if (!at.length) return ''
  const first = at.slice(0, 3).join(', ')
  return at.length > 3 ? ` At ${first} and ${at.length - 3} more.` : ` At ${first}.`
}

const exportRules = {
  'aas-name-mended': rule({
    code: 'WARN_AAS_MENDED',
    severity: 'warning',
    summary: 'A name is no legal idShort, or is taken, and is changed.',
    message: ({ name, idShort }: { name: string; idShort: string }) =>
      `"${name}" is not allowed as an idShort here, and becomes "${idShort}".`,
  }),
  'aas-text-shortened': rule({
    code: 'WARN_AAS_MENDED',
    severity: 'warning',
    summary: 'A text is longer than AAS allows, and is cut.',
    message: ({ what, name, longest }: OfElement & { longest: number }) =>
      `The ${what} of ${name} is cut to the ${longest} characters that AAS allows.`,
  }),
  'aas-forbidden-character': rule({
    code: 'WARN_AAS_MENDED',
    severity: 'warning',
    summary: 'A text has a control character that AAS forbids.',
    message: ({ what, name }: OfElement) =>
      `The ${what} of ${name} has a character that AAS forbids. U+FFFD takes its place.`,
  }),
  'aas-language-mended': rule({
    code: 'WARN_AAS_MENDED',
    severity: 'warning',
    summary: 'A language tag does not follow BCP 47, as AAS demands.',
    message: ({ tag, language, name }: { tag: string; language: string; name: string }) =>
      `The language "${tag}" of ${name} is no BCP 47 tag, and becomes "${language}". ` +
      'One text is kept for each language.',
  }),
  'aas-uri-encoded': rule({
    code: 'WARN_AAS_MENDED',
    severity: 'warning',
    summary: 'A URI has characters that must be percent-encoded in AAS.',
    message: ({ what, name, uri }: OfElement & { uri: string }) =>
      `The ${what} of ${name} is no legal URI, and becomes ${uri}.`,
  }),
  'aas-value-left-out': rule({
    code: 'WARN_AAS_LOST',
    severity: 'warning',
    summary: 'An example or an enumeration value cannot be written in AAS.',
    message: ({ what, name, value }: OfElement & { value: string }) =>
      `The ${what} "${value}" of ${name} cannot be written in AAS, and is left out.`,
  }),
  'aas-key-shared': rule({
    code: 'WARN_AAS_LOST',
    severity: 'warning',
    summary:
      'Entities that extend an abstract one use one key for different things, ' +
      'and a template can show only one.',
    message: ({ key, entity }: { key: string; entity: string }) =>
      `The Entities that extend ${entity} differ in "${key}". The template has only the first.`,
  }),
  'aas-data-misfit': rule({
    code: 'WARN_AAS_DATA',
    severity: 'warning',
    summary: 'The data for a submodel instance differs from the model, or from what AAS expects.',
    message: ({ at, fault }: { at: string; fault: string }) => `In the data, ${at} ${fault}.`,
  }),
  'aas-value-only-differs': rule({
    code: 'WARN_AAS_DATA',
    severity: 'warning',
    summary:
      'In the ValueOnly form of a submodel instance, a value has another form than in the payload.',
    message: ({ name, modelType }: { name: string; modelType: string }) =>
      `${name} becomes a ${modelType}, whose ValueOnly form differs from the payload.`,
    hint: ({ modelType }) =>
      modelType === 'ReferenceElement'
        ? 'With samm-c:ResourcePath in place of samm-c:Reference, the two are the same.'
        : 'For a samm-c:Set of samm-c:MultiLanguageText, the two are the same.',
  }),
  'aas-too-large': rule({
    code: 'ERR_LIMIT',
    severity: 'error',
    blocks: true,
    summary: 'The AAS of an Aspect would be too large to write.',
    message: ({ name, mebibytes }: { name: string; mebibytes: number; isInstance: boolean }) =>
      `The AAS of ${name} would be larger than ${mebibytes} MiB, and is not written.`,
    hint: ({ isInstance }) =>
      isInstance
        ? 'Each value takes several hundred bytes in AAS. Split the data into several instances.'
        : 'AAS repeats an Entity wherever it is used. Let Entities refer to each other by an id.',
  }),
  'aas-data-unusable': rule({
    code: 'ERR_AAS_DATA',
    severity: 'error',
    blocks: true,
    summary: 'A value in the data for a submodel instance has the wrong type.',
    message: ({ at, expected, actual }: { at: string; expected: string; actual: string }) =>
      `In the data, ${at} must be ${expected}, but is ${actual}.`,
  }),
}

const importRules = {
  'aas-no-input': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'A call of `importAas` or `listSubmodels` names nothing to read.',
    message: ({ actual }: { actual: string }) =>
      `The input must be { file }, { text }, { bytes } or { environment }, but is ${actual}.`,
  }),
  'aas-unreadable': rule({
    code: 'ERR_AAS_UNREADABLE',
    severity: 'error',
    blocks: true,
    summary: 'A file cannot be read as an AAS environment.',
    message: ({ reason }: { reason: string }) => `This cannot be read as AAS: ${reason}.`,
    hint: () => 'The import reads AAS 3.0 and 3.1, as JSON, XML or AASX.',
  }),
  'aas-refused': rule({
    code: 'ERR_AAS_REFUSED',
    severity: 'error',
    blocks: true,
    summary:
      'An AAS file is too large or too deep, declares XML entities, ' +
      'or has a path that leaves its package.',
    message: ({ reason }: { reason: string }) => `This file is refused: ${reason}.`,
  }),
  'aas-no-such-submodel': rule({
    code: 'ERR_AAS_NO_SUBMODEL',
    severity: 'error',
    blocks: true,
    summary: 'A chosen submodel is not in the file.',
    message: ({ wanted }: { wanted: string; known: string[] }) => `There is no submodel ${wanted}.`,
    hint: ({ known }) =>
      `The file has ${known.map((name, index) => `${index + 1}: ${name}`).join(', ')}.`,
  }),
  'aas-model-exists': rule({
    code: 'ERR_AAS_MODEL_EXISTS',
    severity: 'error',
    blocks: true,
    summary: 'An imported model would overwrite a different file.',
    message: (_data: object) =>
      'This file exists, and differs from the imported model. Nothing was written.',
    hint: () => 'Choose another folder with -d, or overwrite it with --force.',
  }),
  'aas-rule-broken': rule({
    code: 'WARN_AAS_INVALID',
    severity: 'warning',
    summary: 'An imported file breaks a rule of AAS, and is read anyway.',
    message: ({ what, at }: Finding) => `${what}.${listPlaces(at)}`,
  }),
  'aas-guessed': rule({
    code: 'WARN_AAS_GUESSED',
    severity: 'warning',
    summary:
      'The import had to choose, since the file leaves something open ' +
      'or SAMM has no exact counterpart.',
    message: ({ what, at }: Finding) => `${what}.${listPlaces(at)}`,
  }),
  'aas-lost': rule({
    code: 'WARN_AAS_LOST',
    severity: 'warning',
    summary: 'Something in an imported file has no place in the Aspect Model.',
    message: ({ what, at }: Finding) => `${what} is left out.${listPlaces(at)}`,
  }),
}

export const aasRules = { ...exportRules, ...importRules }
