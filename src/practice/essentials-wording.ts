import type { Component } from '../text/component.js'
import { line } from './wording.js'

export const notice = (...parts: readonly (string | Component)[]): Component => line('gold', ...parts)
export const error = (message: string): Component => line('red', 'Error: ', line('dark_red', message))

export const playerNotFound = error('Player not found.')
export const noAccess = line('dark_red', 'You do not have access to that command.')
export const usage = (syntax: string): Component => line('white', `Usage: ${syntax}`)
