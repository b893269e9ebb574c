packages:
  - packages/*
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - unrs-resolver
  - '@parcel/watcher'
