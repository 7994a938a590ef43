import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { messageOf } from './errors.js'

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

export const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false

/** A file error's message, without the system call and the path that Node adds to it. */
export const fileCauseOf = (error: unknown): string => messageOf(error).replace(/, \w+( '.*)?$/, '')

/** From the working folder, and spelt the same on every system. */
export const portablePath = (file: string): string => relative('.', file).replaceAll('\\', '/')
