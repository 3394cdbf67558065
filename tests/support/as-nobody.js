// For `node --import`. Root may write anywhere, so the command goes on as nobody once it starts to
// look for notes. It cannot start as nobody, who may have no way into the clone or to Node itself.
import fs from 'node:fs'
import {syncBuiltinESMExports} from 'node:module'

const nobody = 65_534
const {readdirSync} = fs

fs.readdirSync = (...args) => {
  if (process.getuid?.() === 0) {
    process.setgroups([])
    process.setgid(nobody)
    process.setuid(nobody)
  }
  return readdirSync(...args)
}
syncBuiltinESMExports()
