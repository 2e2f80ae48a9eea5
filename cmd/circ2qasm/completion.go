package main

import (
	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

// completeFlags lets a shell offer the values of those flags of cmd that have only a few.
func completeFlags(cmd *cobra.Command) {
	for flag, values := range map[string][]string{
		"target":      compiler.Targets(),
		"dump-after":  compiler.Passes(),
		"qubit-model": compiler.QubitModels(),
		"optimize":    {"gates", "qubits", "t"},
		"format":      {"text", "json", "csv", "html", "qdk"},
		"bit-order":   {"right", "left"},
	} {
		// It fails only where the command has no such flag.
		_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
	}
}
