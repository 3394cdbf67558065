packages:
  - packages/*
  # Named one by one: an example that needs a site framework must not join the root install.
  - examples/unified
  - examples/playground
  - examples/plugin-scores
  - bench
  - tests

# Published packages name each other by version, so that `npm pack` gives tarballs that install.
linkWorkspacePackages: true

# pnpm would install this optional peer, which only the example sites need.
overrides:
  astro-columns>astro: "-"
