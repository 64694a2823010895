packages:
  - packages/*
  - apps/*
  - test

# Each ships its binary in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - msgpackr-extract
