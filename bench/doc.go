// Package bench holds the programs by which the evaluators are measured, and Go benchmarks that run
// them. The command in tools/race times the same programs beside other implementations.
package bench
