import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

export interface EmitterMessage {
  emitter: string
  message: string
  hint?: string
}

export const projectRules = {
  'unknown-option': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'An option does not exist.',
    message: ({ option }: { option: string; suggestion?: string }) =>
      `There is no option "${option}".`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'invalid-option': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'An option has a value of the wrong kind.',
    message: ({ option, expected, actual }: { option: string; expected: string; actual: string }) =>
      `The option "${option}" must be ${expected}, but is ${actual}.`,
  }),
  'options-not-object': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'The options are not an object.',
    message: ({ actual }: { actual: string }) =>
      `The options must be an object, but are ${actual}.`,
  }),
  'not-an-aspect-argument': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'A function of the API that takes an Aspect is given something else.',
    message: ({ actual }: { actual: string }) =>
      `The first argument must be an Aspect, but is ${actual}.`,
    hint: () => 'Load one with (await loadAspect(path)).unwrap().',
  }),
  'unreadable-config': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'The configuration file is missing, has a syntax error, or throws.',
    message: ({ reason }: { reason: string }) => `The configuration cannot be read: ${reason}.`,
  }),
  'several-configs': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'A project has more than one `samm.config` file.',
    message: ({ files }: { files: string[] }) =>
      `There is more than one configuration file: ${files.join(', ')}.`,
    hint: () => 'Keep one of them.',
  }),
  'unreadable-input': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'A file that an emitter needs cannot be read.',
    message: ({ emitter, reason }: { emitter: string; reason: string }) =>
      `The emitter "${emitter}" needs this file, which cannot be read: ${reason}.`,
  }),
  'unreadable-shapes': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'A file that `shapes` names cannot be read.',
    message: ({ reason }: { reason: string }) =>
      `This file of the option "shapes" cannot be read: ${reason}.`,
  }),
  'nothing-included': rule({
    code: 'WARN_NOTHING_TO_DO',
    severity: 'warning',
    summary: 'A build or a validation found nothing to work on.',
    message: ({
      what,
      models,
    }: {
      what: 'Aspect' | 'model file'
      models: string[]
      filtered: boolean
    }) => `Found no ${what} in ${models.join(', ') || 'an empty list of models'}.`,
    hint: ({ filtered }) =>
      filtered
        ? 'Check the options "include" and "exclude".'
        : 'Models are Turtle files whose names end in .ttl.',
  }),
  'unmatched-pattern': rule({
    code: 'WARN_NOTHING_TO_DO',
    severity: 'warning',
    summary: 'A pattern of `include`, `exclude` or `rules` matches no Aspect and no model file.',
    message: ({ option, pattern }: { option: string; pattern: string }) =>
      `The pattern "${pattern}" of "${option}" matches nothing.`,
    hint: ({ option }) =>
      option === 'rules'
        ? 'It must be a path or a glob, from the root of the project.'
        : "A pattern is a glob over an Aspect's name, its namespace, or its path from the root.",
  }),
  'unmatched-aspect': rule({
    code: 'WARN_NOTHING_TO_DO',
    severity: 'warning',
    summary: "An emitter's option, such as `dataFiles`, names an Aspect that no model has.",
    message: ({ emitter, name }: { emitter: string; name: string; suggestion?: string }) =>
      `The options of "${emitter}" name the Aspect "${name}", which no model has.`,
    hint: ({ suggestion }) => didYouMean(suggestion) ?? 'Write its name, Name@version, or its URN.',
  }),
  'vanished-aspect': rule({
    code: 'ERR_VANISHED_ASPECT',
    severity: 'error',
    summary: 'A file that gave an Aspect in the last build now gives none. Its outputs stay.',
    message: ({ id }: { id: string }) =>
      `This file gave the Aspect ${id}, and now gives none. Its outputs are kept.`,
    hint: () =>
      'If you removed the Aspect on purpose, delete or rename this file, or delete the outputs.',
  }),
  'invalid-specifier': rule({
    code: 'ERR_SPECIFIER',
    severity: 'error',
    blocks: true,
    summary: 'An `aspect:` import has none of the known forms.',
    message: ({ specifier }: { specifier: string }) => `"${specifier}" does not name an Aspect.`,
    hint: () =>
      'Write aspect:Movement, aspect:Movement@1.0.0 or aspect:com.example.fleet/1.0.0/Movement.',
  }),
  'unknown-suffix': rule({
    code: 'ERR_SPECIFIER',
    severity: 'error',
    blocks: true,
    summary: 'An `aspect:` import ends in an unknown suffix.',
    message: ({
      specifier,
      suffix,
    }: {
      specifier: string
      suffix: string
      known: string[]
      suggestion?: string
    }) => `"${specifier}" has the unknown suffix /${suffix}.`,
    hint: ({ suggestion, known }) =>
      didYouMean(suggestion && `/${suggestion}`) ?? `The suffixes are /${known.join(', /')}.`,
  }),
  'unknown-aspect': rule({
    code: 'ERR_UNKNOWN_ASPECT',
    severity: 'error',
    blocks: true,
    summary: 'No model has the Aspect that is imported.',
    message: ({
      specifier,
      models,
    }: {
      specifier: string
      models: string[]
      suggestions: string[]
    }) =>
      `Found no Aspect for "${specifier}" in ${models.join(', ') || 'an empty list of models'}.`,
    hint: ({ suggestions }) => didYouMean(suggestions.join(' or ')),
  }),
  'excluded-aspect': rule({
    code: 'ERR_UNKNOWN_ASPECT',
    severity: 'error',
    blocks: true,
    summary: 'The options leave out the Aspect that is imported.',
    message: ({ specifier }: { specifier: string }) =>
      `The Aspect for "${specifier}" exists, but the option "include" or "exclude" leaves it out.`,
  }),
  'ambiguous-aspect': rule({
    code: 'ERR_AMBIGUOUS_ASPECT',
    severity: 'error',
    blocks: true,
    summary: 'The name that is imported belongs to Aspects in several namespaces.',
    message: ({ name, specifiers }: { name: string; specifiers: string[] }) =>
      `Several namespaces have an Aspect named ${name}: ${specifiers.join(', ')}.`,
    hint: () => 'Use one of these full specifiers.',
  }),
  'emitter-failed': rule({
    code: 'ERR_INTERNAL',
    severity: 'error',
    blocks: true,
    summary: 'An artifact could not be made, through a bug in unplugin-samm.',
    message: ({ kind, reason }: { kind: string; reason: string }) =>
      `Making the ${kind} of this Aspect failed: ${reason}`,
    hint: () => 'This is a bug in unplugin-samm. Please report it, with this model.',
  }),
  'emitter-threw': rule({
    code: 'ERR_EMITTER',
    severity: 'error',
    blocks: true,
    summary: 'One of your own emitters throws, or returns something other than files.',
    message: ({ emitter, reason }: { emitter: string; reason: string; frame?: string }) =>
      `The emitter "${emitter}" failed: ${reason}`,
    hint: ({ frame }) => frame && `It threw ${frame}.`,
  }),
  'emitter-error': rule({
    code: 'ERR_EMITTER',
    severity: 'error',
    blocks: true,
    summary: 'One of your own emitters reports an error.',
    message: ({ emitter, message }: EmitterMessage) => `${emitter}: ${message}`,
    hint: ({ hint }) => hint,
  }),
  'emitter-warning': rule({
    code: 'WARN_EMITTER',
    severity: 'warning',
    summary: 'One of your own emitters reports a warning.',
    message: ({ emitter, message }: EmitterMessage) => `${emitter}: ${message}`,
    hint: ({ hint }) => hint,
  }),
  'invalid-output-path': rule({
    code: 'ERR_EMITTER',
    severity: 'error',
    blocks: true,
    summary: 'An emitter gives a file a path that it may not have.',
    message: ({ emitter, output, reason }: { emitter: string; output: string; reason: string }) =>
      `The emitter "${emitter}" may not write ${output}: ${reason}.`,
  }),
  'duplicate-output': rule({
    code: 'ERR_EMITTER',
    severity: 'error',
    blocks: true,
    summary: 'Two files of a build have the same path.',
    message: ({ output, first, second }: { output: string; first: string; second: string }) =>
      `${output} is made twice: by ${first} and by ${second}.`,
    hint: () => 'Start each path with stemOf(aspect), and give each emitter an ending of its own.',
  }),
  'duplicate-emitter': rule({
    code: 'ERR_CONFIG',
    severity: 'error',
    blocks: true,
    summary: 'Two emitters have the same name or the same suffix.',
    message: ({ what, name }: { what: 'name' | 'suffix'; name: string; builtIn: boolean }) =>
      `Two emitters have the ${what} "${name}".`,
    hint: ({ what, builtIn }) =>
      builtIn ? `One of them is built in. Give yours another ${what}.` : undefined,
  }),
  'write-failed': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    blocks: true,
    summary: 'A file cannot be written or removed, as on a full or read-only disk.',
    message: ({ reason }: { reason: string }) => `This file cannot be written: ${reason}.`,
  }),
  'foreign-file': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    blocks: true,
    summary: 'An output would replace a file that unplugin-samm did not write.',
    message: (_: { option: 'outDir' | 'dts' | 'modules' }) =>
      'An output belongs here, but unplugin-samm did not write this file, ' +
      'and so leaves it as it is.',
    hint: ({ option }) => `Move or delete the file, or change the option "${option}".`,
  }),
  'shared-modules-folder': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    blocks: true,
    summary: 'The option `modules` names a folder that holds sources, models or artifacts.',
    message: (_: object) =>
      'The option "modules" needs a folder of its own, since git is told to ignore all of it.',
    hint: () => 'Name a new folder, such as ".samm".',
  }),
  'outside-output': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    blocks: true,
    summary: 'An output would land outside the output folder, as through a symbolic link.',
    message: ({ output }: { output: string }) =>
      `${output} is not written, since its path leads out of the output folder.`,
  }),
  'output-clash': rule({
    code: 'ERR_WRITE',
    severity: 'error',
    blocks: true,
    summary: 'Two outputs differ only in the case of their names, on a disk that ignores case.',
    message: ({ output, other }: { output: string; other: string }) =>
      `${output} is not written, since this disk takes it for ${other}.`,
    hint: () => 'Rename one of the Aspects, or leave it out with "exclude".',
  }),
  'reserved-file-name': rule({
    code: 'WARN_RESERVED_FILE_NAME',
    severity: 'warning',
    summary: 'An output has a name that Windows reserves, such as `Aux`. There it is an error.',
    message: ({ name, refused }: { name: string; refused: boolean }) =>
      refused
        ? `Windows allows no file or folder named ${name}, so these outputs are not written.`
        : `Windows allows no file or folder named ${name}, so these outputs cannot be used there.`,
    hint: () => 'Rename the Aspect or its namespace, or leave it out with "exclude".',
  }),
  'edited-output': rule({
    code: 'WARN_EDITED_OUTPUT',
    severity: 'warning',
    summary: 'An output that is no longer made was changed after it was written, so it is kept.',
    message: (_: object) =>
      'This file is no longer generated. It was changed since, so it is left as it is.',
  }),
  'outdated-output': rule({
    code: 'ERR_OUTDATED',
    severity: 'error',
    summary: '`--check` found a file that `sammc build` or `sammc sync` would write or remove.',
    message: ({ state }: { state: 'missing' | 'out of date' | 'no longer generated' }) =>
      `This file is ${state}.`,
  }),
  'outdated-types': rule({
    code: 'WARN_OUTDATED_TYPES',
    severity: 'warning',
    summary: 'A production build found the types of the `aspect:` modules out of date.',
    message: (_: object) =>
      'The types of the "aspect:" modules were out of date, so a type check before this build ' +
      'saw the old ones. They are current now.',
    hint: () => 'Run "sammc sync" before the type check, as in "sammc sync && tsc && vite build".',
  }),
  'cache-unwritable': rule({
    code: 'WARN_CACHE',
    severity: 'warning',
    summary: 'The cache cannot be written.',
    message: ({ reason }: { reason: string }) =>
      `The cache cannot be written, so the next build will do this work again: ${reason}.`,
    hint: () => 'Set the option "cache" to another folder, or to false.',
  }),
}
