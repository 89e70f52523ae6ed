packages:
  - packages/*
  - playground/vite
  - playground/webpack

# None of these needs its install script.
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - esbuild
  - nx
