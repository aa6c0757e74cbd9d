packages:
  - packages/*
  - apps/*
  - docs

engineStrict: true
lockfileIncludeTarballUrl: false
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild
