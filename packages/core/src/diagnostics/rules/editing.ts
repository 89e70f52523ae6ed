import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

export const editingRules = {
  'no-such-element': rule({
    code: 'ERR_EDIT',
    severity: 'error',
    summary: 'The element that is to be moved does not exist.',
    message: ({ name }: { name: string; suggestion?: string }) =>
      `Neither this file nor any that it uses defines an element ${name}.`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'ambiguous-element': rule({
    code: 'ERR_EDIT',
    severity: 'error',
    summary: 'The name of the element that is to be moved fits several.',
    message: ({ name, urns }: { name: string; urns: readonly string[] }) =>
      `The name ${name} fits several elements: ${urns.join(', ')}.`,
    hint: () => 'Give the full URN. For an element of this file, a colon before its name will do.',
  }),
  'no-own-namespace': rule({
    code: 'ERR_EDIT',
    severity: 'error',
    summary: 'A file that needs a `<namespace>/<version>` folder defines nothing in a namespace.',
    message: () => 'This file defines no element with a URN, so it has no namespace and version.',
  }),
  'edit-refused': rule({
    code: 'ERR_EDIT',
    severity: 'error',
    summary: 'An edit would break a model, or change what it means.',
    message: ({ reason }: { reason: string; remedy?: string }) =>
      `The edit is refused, because ${reason}.`,
    hint: ({ remedy }) => remedy,
  }),
  'target-exists': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    summary: 'A command would overwrite a model, and was not given `--force`.',
    message: () => 'This file exists already. To overwrite it, give --force.',
  }),
  'package-clash': rule({
    code: 'ERR_PACKAGE',
    severity: 'error',
    summary: 'Two different files of a package have the same namespace, version and name.',
    message: ({ first, second, place }: { first: string; second: string; place: string }) =>
      `${first} and ${second} differ, but would both be ${place}.`,
    hint: () => 'Rename one of them. Names that differ only by case count as the same.',
  }),
  'empty-package': rule({
    code: 'ERR_PACKAGE',
    severity: 'error',
    summary: 'A zip that is to be imported holds no model.',
    message: ({ source }: { source: string }) => `${source} holds no Aspect Model.`,
  }),
  'old-version-in-use': rule({
    code: 'WARN_OLD_URN',
    severity: 'warning',
    summary: 'A new version uses a model of another namespace, which refers to the old version.',
    message: ({ urn }: { urn: string }) =>
      `The new version uses this file, and through it the old ${urn}.`,
    hint: () => 'Make a new version of this file too, and let the two new ones use each other.',
  }),
  'old-urn-in-text': rule({
    code: 'WARN_OLD_URN',
    severity: 'warning',
    summary: 'After an edit, a text or a comment still has a URN that the edit replaced elsewhere.',
    message: ({ urn }: { urn: string }) =>
      `This text still names ${urn}. An edit leaves texts and comments as they are.`,
  }),
}
