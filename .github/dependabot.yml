version: 2
updates:
  # Some of these are bundled. CI then fails until "npm run bundle" is committed to the branch.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      bundled:
        patterns:
          [
            '@actions/core',
            '@actions/exec',
            '@actions/github',
            '@vercel/ncc',
            saxes,
            tinyglobby,
            typescript,
            uplot,
          ]
      tools:
        patterns: ['*']
    ignore:
      # The types are those of the oldest Node that is supported.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
