import { rule } from '../rule.ts'

export const writingRules = {
  'unfaithful-rewrite': rule({
    code: 'ERR_REWRITE', severity: 'error', blocks: true,
    summary: 'Formatting or migrating would have changed what a file says, so it was left alone.',
    message: ({ lost }: { lost: string }) => `The rewritten text does not hold the same ${lost}, so the file was left alone.`,
    hint: () => 'This is a fault in unplugin-samm. Please report it, with the file.',
  }),
  'not-replaced': rule({
    code: 'ERR_REWRITE', severity: 'error', blocks: true,
    summary: 'A model file cannot be replaced, for example because it is read-only or belongs to an installed package.',
    message: ({ reason }: { reason: string }) => `The file was left alone, because ${reason}.`,
  }),
}
