export const emitDocsRules = {}
