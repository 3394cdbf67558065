// The published types name the syntaxes through these lists, and so hold nothing else of the table.

import {syntaxes} from './index.js'
import type {Syntax} from './syntax.js'

const namesOf = <Name extends string>(table: Record<Name, unknown>): Name[] =>
  Object.keys(table) as Name[]

const targetsOf = <Table extends Record<string, Syntax<string>>>(table: Table) =>
  Object.values(table).flatMap(({write}) => Object.keys(write?.targets ?? {})) as Array<
    {[Name in keyof Table]: Table[Name] extends Syntax<infer Target> ? Target : never}[keyof Table]
  >

export const syntaxNames = namesOf(syntaxes)
export const targetNames = targetsOf(syntaxes)

export type SyntaxName = (typeof syntaxNames)[number]
export type TargetName = (typeof targetNames)[number]
