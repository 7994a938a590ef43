export { attach, type AttachOptions, plugin } from './attach.js'
export { fromChatMessage, toChatMessage } from './chat-message.js'
