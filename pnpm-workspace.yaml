packages:
  - packages/*
  - test
  - bench
  - examples

# The packages name each other by version, so that npm can publish them as they are.
linkWorkspacePackages: true

ignoredBuiltDependencies:
  - "@nestjs/core"
  - es5-ext
  - esbuild
  - protobufjs

overrides:
  # Next.js is large, and only test/runtimes needs it.
  "@logjam/next>next": "-"
  "logjam>next": "-"
  # Later versions of these two need Node 22.
  pino-pretty>strip-json-comments: 5.0.3
  light-my-request>cookie: ^1.0.1
