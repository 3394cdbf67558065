import type {Syntax} from '../syntax.js'
import {configureAdmonitions} from './options.js'
import {readAdmonitions} from './read.js'
import {admonitionsToMarkdown} from './write.js'

export const admonitions: Syntax = {
  read({given}) {
    const options = configureAdmonitions(given.admonitions)
    return options && readAdmonitions(options)
  },
  write: {toMarkdown: ({given}) => admonitionsToMarkdown(configureAdmonitions(given.admonitions))}
}
