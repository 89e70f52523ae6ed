import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

export interface About {
  readonly subject: string
}

const ofCatenaX = { code: 'ERR_CATENA_X', severity: 'warning' } as const

/** Those of `preset: 'catena-x'`. They share a code, so that one entry of `rules` sets them all. */
export const catenaXRules = {
  'catena-x-metadata': rule({
    ...ofCatenaX,
    summary: 'A model has no `metadata.json` beside it, or that gives it no released status.',
    message: ({ fault }: { fault: string }) => `The metadata.json beside this model ${fault}.`,
    hint: () => 'To release the model, it must hold { "status": "release" }.',
  }),
  'catena-x-unreleased-import': rule({
    ...ofCatenaX,
    summary: 'A model uses another whose `metadata.json` says that it is not released.',
    message: ({ model, status }: { model: string; status: string }) =>
      `This model uses ${model}, which has the status "${status}".`,
    hint: () => 'Use a released version of it.',
  }),
  'catena-x-release-notes': rule({
    ...ofCatenaX,
    summary: 'The `RELEASE_NOTES.md` of a namespace is missing, or does not mention a version.',
    message: ({ version, exists }: { version: string; exists: boolean }) =>
      exists
        ? `The RELEASE_NOTES.md of this namespace does not mention ${version}.`
        : "There is no RELEASE_NOTES.md in the folder above this model's.",
    hint: ({ version }) => `Describe the changes under a heading such as "## [${version}]".`,
  }),
  'catena-x-copyright': rule({
    ...ofCatenaX,
    summary: 'A model file does not start with a copyright comment.',
    message: (_: Record<string, never>) => 'This file does not start with a copyright comment.',
    hint: () => 'Give each contributor a line such as "# Copyright (c) 2025 Example Ltd".',
  }),
  'catena-x-version': rule({
    ...ofCatenaX,
    summary: 'The version of a model is below 1.0.0.',
    message: ({ version }: { version: string }) =>
      `The version ${version} is too low for a release, which starts at 1.0.0.`,
  }),
  'catena-x-shared-aspect': rule({
    ...ofCatenaX,
    summary: 'A namespace below `io.catenax.shared` defines an Aspect.',
    message: ({ subject }: About) =>
      `${subject} lies in a shared model, which should only offer elements to others.`,
  }),
  'catena-x-undocumented': rule({
    ...ofCatenaX,
    summary: 'A named element of any kind has no preferred name or no description in English.',
    message: ({ subject, missing }: About & { missing: readonly string[] }) =>
      `${subject} has no ${missing.join(' and no ')} in English.`,
  }),
  'catena-x-same-texts': rule({
    ...ofCatenaX,
    summary: 'A description only repeats the preferred name.',
    message: ({ subject }: About) => `The description of ${subject} repeats its preferred name.`,
    hint: () => 'Say what the element means.',
  }),
  'catena-x-preferred-name': rule({
    ...ofCatenaX,
    summary: 'A preferred name is written like an identifier.',
    message: ({ subject, name }: About & { name: string }) =>
      `The preferred name "${name}" of ${subject} is written like an identifier.`,
    hint: () => 'Separate its words by spaces.',
  }),
  'catena-x-naming': rule({
    ...ofCatenaX,
    summary:
      'The name of an element of any kind is not in camel case, or starts in the wrong case.',
    message: ({ subject, convention }: About & { convention: string; suggestion?: string }) =>
      `${subject} should be written in ${convention}.`,
    hint: ({ suggestion }) => suggestion && `Name it ${suggestion}.`,
  }),
  'catena-x-payload-name': rule({
    ...ofCatenaX,
    summary: 'A payload name has two underscores in a row.',
    message: ({ name }: { name: string }) =>
      `The payload name "${name}" has two underscores in a row.`,
  }),
  'catena-x-reserved-name': rule({
    ...ofCatenaX,
    summary: 'A Property or a payload name is `catenaXId`, in any spelling.',
    message: ({ name }: { name: string }) => `Catena-X no longer accepts the name "${name}".`,
  }),
  'catena-x-characteristic-name': rule({
    ...ofCatenaX,
    summary: 'A Property and its Characteristic have the same name, apart from case.',
    message: ({ subject, characteristic }: About & { characteristic: string }) =>
      `${subject} has the same name as its Characteristic ${characteristic}.`,
    hint: ({ characteristic }) => `Rename one of them, as in ${characteristic}Characteristic.`,
  }),
  'catena-x-example': rule({
    ...ofCatenaX,
    summary: 'A Property with a scalar data type has no example value.',
    message: ({ subject, type }: About & { type: string }) =>
      `${subject} has the data type ${type}, and no samm:exampleValue.`,
  }),
  'catena-x-unit': rule({
    ...ofCatenaX,
    summary: "A model defines a unit under a name that SAMM's catalogue has too.",
    message: ({ subject, unit }: About & { unit: string }) =>
      `${subject} has the name of ${unit} in SAMM's catalogue.`,
    hint: ({ unit }) => `Use ${unit}, if it means the same.`,
  }),
}

export const revisionRules = {
  'unreadable-revision': rule({
    code: 'ERR_REVISION',
    severity: 'error',
    blocks: true,
    summary: 'Git cannot give the commit that `diff --against` names.',
    message: ({ ref, reason }: { ref: string; reason: string; remedy?: string }) =>
      `Cannot read the models of "${ref}": ${reason}.`,
    hint: ({ remedy }) => remedy,
  }),
  'not-compared': rule({
    code: 'WARN_NOT_COMPARED',
    severity: 'warning',
    summary: 'The commit that `diff --against` names has nothing usable to compare a model with.',
    message: (data: { what: string; ref: string; reason: string; detail?: string }) =>
      `Cannot compare ${data.what} with "${data.ref}": ${data.reason}.`,
    hint: ({ detail }) => detail,
  }),
}

export const ignoreRules = {
  'invalid-ignore': rule({
    code: 'ERR_IGNORE_COMMENT',
    severity: 'warning',
    summary: 'A `samm-ignore` comment is misspelt, or names no known rule or code.',
    message: ({ fault }: { fault: string; suggestion?: string }) => `This comment ${fault}.`,
    hint: ({ suggestion }) =>
      didYouMean(suggestion) ?? 'Write it as in "# samm-ignore naming, undocumented -- a reason".',
  }),
  'unused-ignore': rule({
    code: 'ERR_IGNORE_COMMENT',
    severity: 'warning',
    summary: 'A `samm-ignore` comment silences nothing. Only `validate` can tell.',
    message: ({ name, isBlocking }: { name: string; isBlocking: boolean }) =>
      isBlocking
        ? `This comment cannot silence "${name}", since that fault blocks a build.`
        : `This comment silences nothing, since there is no "${name}" where it applies.`,
    hint: ({ isBlocking }) =>
      isBlocking ? 'Fix the fault.' : 'Remove it, or put it directly above the line of the fault.',
  }),
}
