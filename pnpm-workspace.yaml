packages:
  - packages/*
  - playground/vite
  - playground/webpack
  - playground/zod

# None of these needs its install script.
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - esbuild
  - nx
