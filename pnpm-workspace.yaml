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

overrides:
  # pnpm would install this optional peer, which only the example sites need.
  astro-columns>astro: "-"
  # The tests' oldest Sätteri.
  "@astrojs/markdown-satteri@0.3.2>satteri": 0.9.1
