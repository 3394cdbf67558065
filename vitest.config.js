import {defineConfig} from 'vitest/config'

// These build whole sites, or render megabytes.
const slow = {testTimeout: 1_200_000, hookTimeout: 1_200_000}

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['tests/**/*.test.js'],
          exclude: [
            '**/node_modules/**',
            '**/*.slow.test.js',
            'tests/{browser,floods,hosts,install}/**'
          ]
        }
      },
      {extends: true, test: {name: 'slow', include: ['tests/**/*.slow.test.js']}},
      {extends: true, test: {name: 'floods', include: ['tests/floods/*.test.js'], ...slow}},
      {extends: true, test: {name: 'browser', include: ['tests/browser/*.test.js']}},
      {extends: true, test: {name: 'hosts', include: ['tests/hosts/*.test.js'], ...slow}},
      {extends: true, test: {name: 'install', include: ['tests/install/*.test.js'], ...slow}}
    ]
  }
})
