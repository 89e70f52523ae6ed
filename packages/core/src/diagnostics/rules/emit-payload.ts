export const emitPayloadRules = {}
