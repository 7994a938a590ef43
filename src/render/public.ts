export { ansiSnapshot, type AnsiSnapshotOptions } from './ansi-snapshot.js'
export { ansiText, type AnsiOptions } from './ansi-text.js'
export { writePicture, type PictureOptions } from './picture.js'
