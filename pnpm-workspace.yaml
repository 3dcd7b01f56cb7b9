packages:
  - packages/*
  - test
  - bench
  - examples

ignoredBuiltDependencies:
  - "@nestjs/core"
  - es5-ext
  - esbuild
  - protobufjs

# Later versions need Node 22.
overrides:
  pino-pretty>strip-json-comments: 5.0.3
  light-my-request>cookie: ^1.0.1
