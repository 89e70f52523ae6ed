import { rule } from '../rule.ts'

export const emitDocsRules = {
  'png-too-small': rule({
    code: 'WARN_PNG_SIZE',
    severity: 'warning',
    summary: 'A diagram is so large that its PNG is hard to read.',
    message: ({ aspect, percent }: { aspect: string; percent: number }) =>
      `The diagram of ${aspect} was shrunk to ${percent}% to fit into a PNG.`,
    hint: () => 'Use the format "svg", or the level "compact".',
  }),
  'png-lacks-letters': rule({
    code: 'WARN_PNG_FONT',
    severity: 'warning',
    summary: 'A diagram has letters that the font for PNG lacks.',
    message: ({ aspect, character }: { aspect: string; character: string }) =>
      `The PNG of ${aspect} cannot show letters such as "${character}".`,
    hint: () =>
      'Its font has Latin, Greek, Cyrillic and Hebrew letters. Use the format "svg", ' +
      'which takes the fonts of the reader.',
  }),
}
