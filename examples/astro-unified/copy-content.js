// A copy, since files in the other example would import that example's Astro.
import {cpSync, rmSync} from 'node:fs'

rmSync('src', {recursive: true, force: true})
cpSync('../astro/src', 'src', {recursive: true})
