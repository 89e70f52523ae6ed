import { rule } from '../rule.ts'

export const emitApisRules = {
  'undefined-path-parameter': rule({
    code: 'ERR_API_OPTION',
    severity: 'error',
    blocks: true,
    summary: 'A path of an OpenAPI document has a parameter with no definition.',
    message: ({ parameter, route }: { parameter: string; route: string }) =>
      `The path ${route} has the parameter "${parameter}", which is not defined.`,
    hint: ({ parameter }) =>
      `Add "${parameter}: { schema: { type: string } }" to the option "parameters", or to the file of --parameter-file.`,
  }),
  'unused-path-parameter': rule({
    code: 'WARN_API_OPTION',
    severity: 'warning',
    summary: 'A path parameter is defined, but no path has it.',
    message: ({ parameter }: { parameter: string }) =>
      `No path has the parameter "${parameter}", so its definition is left out.`,
    hint: ({ parameter }) =>
      `Put {${parameter}} in the resource path, or say where the parameter goes, as with "in: query".`,
  }),
  'unreadable-api-option': rule({
    code: 'ERR_API_OPTION',
    severity: 'error',
    blocks: true,
    summary:
      'An OpenAPI template or the parameter definitions are not YAML or JSON of the right form.',
    message: ({ option, reason }: { option: 'template' | 'parameters'; reason: string }) =>
      `The OpenAPI ${option} cannot be used: ${reason}.`,
  }),
  'route-taken': rule({
    code: 'ERR_API_OPTION',
    severity: 'error',
    blocks: true,
    summary: 'The options put two endpoints at one method and path.',
    message: ({ method, route }: { method: string; route: string }) =>
      `Two endpoints are at ${method.toUpperCase()} ${route}.`,
    hint: () => 'Choose another path for the query API.',
  }),
  'schema-name-taken': rule({
    code: 'ERR_API_OPTION',
    severity: 'error',
    blocks: true,
    summary: 'The options give two schemas of an OpenAPI document one name.',
    message: ({ name }: { name: string }) => `Two schemas would be called "${name}".`,
    hint: () => 'Choose another name in the option "schemaNames".',
  }),
  'dangling-template-reference': rule({
    code: 'WARN_API_OPTION',
    severity: 'warning',
    summary: 'An OpenAPI template refers to something that the document does not have.',
    message: ({ reference }: { reference: string }) =>
      `The OpenAPI template refers to ${reference}, which the document does not have.`,
  }),
}
