packages:
  - packages/*
  - tools

# With these three, `npm start` and `npm test` install for themselves on any system.
verifyDepsBeforeRun: install
confirmModulesPurge: false
shellEmulator: true

updateNotifier: false
onlyBuiltDependencies:
  - esbuild
