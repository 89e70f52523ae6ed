export function withCommonJsGlobals<Library>(load: () => Library): Library
