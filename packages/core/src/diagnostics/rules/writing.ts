import { rule } from '../rule.ts'

export const writingRules = {
  'unfaithful-rewrite': rule({
    code: 'ERR_REWRITE',
    severity: 'error',
    blocks: true,
    summary:
      'Formatting, migrating or an edit would have changed what a file says, so it was left alone.',
    message: ({ lost }: { lost: string }) =>
      `The rewritten text does not hold the same ${lost}, so the file was left alone.`,
    hint: () => 'This is a fault in unplugin-samm. Please report it, with the file.',
  }),
  'not-replaced': rule({
    code: 'ERR_REWRITE',
    severity: 'error',
    blocks: true,
    summary:
      'A model file cannot be replaced, for example because it is read-only or belongs to an installed package.',
    message: ({ reason }: { reason: string }) => `The file was left alone, because ${reason}.`,
  }),
  'uncertain-encoding': rule({
    code: 'ERR_ENCODING',
    severity: 'error',
    blocks: true,
    summary: 'A file was not rewritten, because it is not certain what its bytes mean.',
    message: ({ mixed }: { mixed: boolean }) =>
      mixed
        ? 'The file was left alone, because it is UTF-8 but has another encoding here.'
        : 'The file was left alone, because its encoding is not certain here.',
    hint: () => 'Check the text in an editor, and save it as UTF-8.',
  }),
  'dropped-name': rule({
    code: 'ERR_DROPPED_NAME',
    severity: 'warning',
    summary: 'Migration removed a `bamm:name` that differs from the name in the URN.',
    message: ({ name, localName }: { name: string; localName: string }) =>
      `The name "${name}" is dropped: the element is now only called ${localName}.`,
    hint: () =>
      'If payloads use the dropped name as a key, add samm:payloadName where the Property is listed.',
  }),
  'nothing-to-compare': rule({
    code: 'ERR_NO_ASPECT',
    severity: 'error',
    blocks: true,
    summary: 'One side of a comparison has no Aspect.',
    message: ({ location }: { location: string }) => `There is no Aspect in ${location}.`,
    hint: () =>
      'Only Aspects have payloads. For a file of shared elements, compare the Aspects that use it.',
  }),
}
