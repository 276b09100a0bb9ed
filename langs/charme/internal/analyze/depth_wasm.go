package analyze

// maxFrames is small here because each Go call also takes a frame of the JavaScript engine's
// stack, which in a Web Worker may have room for only a few thousand.
const maxFrames = 64
