package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"example.com/circ2qasm/internal/diag"
)

// refuseUnknownCommands covers cobra's own commands too, which would print their help and succeed.
func refuseUnknownCommands(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "completion":
			cmd.Args, cmd.RunE = cobra.ArbitraryArgs, func(cmd *cobra.Command, args []string) error {
				if len(args) == 0 {
					return refuse("completion needs a shell").Hintf("use %s", strings.Join(commandNames(cmd), ", "))
				}
				return unknownName("completion for the shell", args[0], commandNames(cmd))
			}
		case "help":
			cmd.Args = func(_ *cobra.Command, args []string) error {
				if found, rest, _ := root.Find(args); found == root && len(rest) > 0 {
					return unknownName("command", rest[0], commandNames(root))
				}
				return nil
			}
		}
	}
	root.Args, root.RunE = cobra.ArbitraryArgs, func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) == 0:
			return root.Help()
		case args[0] == "version":
			return refuse("there is no command %q", args[0]).Hintf("did you mean --version?")
		}
		return unknownName("command", args[0], commandNames(root))
	}
}

func commandNames(parent *cobra.Command) (names []string) {
	for _, cmd := range parent.Commands() {
		if cmd.IsAvailableCommand() {
			names = append(names, cmd.Name())
		}
	}
	return names
}

func unknownName(kind, name string, names []string) error {
	fault := refuse("there is no %s %q", kind, name)
	if nearest := diag.Nearest(name, names); nearest != "" {
		return fault.Hintf("did you mean %s?", nearest)
	}
	return fault.Hintf("use %s", strings.Join(names, ", "))
}

// explainFlagError adds what would work to an error of the flag parser.
func explainFlagError(cmd *cobra.Command, err error) error {
	if words := cmd.Flags().Args(); !cmd.HasParent() && len(words) > 0 { // the flag is a mistyped command's
		return cmd.RunE(cmd, words)
	}
	fault := refuse("%v", err).Hintf("see `%s --help`", cmd.CommandPath())
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return fault
	}
	name := unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
	}
	var names, owners []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	for _, other := range cmd.Root().Commands() {
		if other != cmd && other.Flags().Lookup(name) != nil {
			owners = append(owners, other.Name())
		}
	}
	if nearest := diag.Nearest(name, names); nearest != "" {
		return fault.Hintf("did you mean --%s?", nearest)
	}
	if owners != nil {
		return fault.Hintf("it is a flag of %s; %s", strings.Join(owners, ", "), fault.Hint)
	}
	return fault
}
