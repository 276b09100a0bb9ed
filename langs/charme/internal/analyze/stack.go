//go:build !wasm

package analyze

// maxFrames is how many calls may be on the Go stack before they are moved to the heap.
const maxFrames = 10_000
