//go:build !wasm

package analyze

// maxFrames is how many calls may be on the Go stack before they are moved to the heap. With many
// more, they no longer fit the processor's cache, and cost more than the move.
const maxFrames = 1024
