package main

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/circ2qasm/compiler"
)

// settings holds the flags that several commands share.
type settings struct {
	options    compiler.Options
	expression string
	set        []string
	sweeps     []string
	devices    []string
	within     string
	json       bool
}

// addSpecFlags adds the flags of every command that compiles a spec.
func (s *settings) addSpecFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&s.expression, "expression", "e", "", "take the spec from `TEXT`, where the word emit may be left out")
	flags.StringArrayVar(&s.set, "set", nil, "replace a let with `NAME=EXPR`; repeatable")
	flags.StringVar(&s.within, "within", "", "allow a relative error of `E`, in place of the spec's within")
	flags.StringVar(&s.options.Target, "target", compiler.Targets()[0], "write for the target `NAME`: "+strings.Join(compiler.Targets(), ", "))
	flags.BoolVar(&s.options.Paper, "paper", false, "use only the constructions of Zhou and Wang")
	flags.BoolVar(&s.options.Controlled, "controlled", false, "add a control qubit: the circuit acts only where it is 1")
	flags.StringVar(&s.options.Optimize, "optimize", "gates", "spend the least of `WHAT`: gates, qubits or t")
	flags.Var(positive[int]{&s.options.MaxQubits, nil}, "max-qubits", "use at most `N` qubits")
	s.options.MaxGates = compiler.DefaultMaxGates
	flags.Var(positive[int64]{&s.options.MaxGates, nil}, "max-gates", "refuse a program of more than `N` gates")
	flags.StringArrayVar(&s.devices, "device", nil, "route for the IBM device in `FILE`, or for "+strings.Join(compiler.Devices(), ", ")+"; twice for a configuration and its properties")
	flags.BoolVar(&s.options.Fractional, "fractional", false, "use the device's fractional gates, rx and rzz")
}

func (s *settings) addSweepFlag(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&s.sweeps, "sweep", nil, "repeat for each of `NAME=VALUES`, such as L=4..40, eps=1e-2,1e-4 or w=0.1..0.5:200; repeatable")
}

// addSimulatorFlags adds the flags of every command that simulates.
func (s *settings) addSimulatorFlags(cmd *cobra.Command) {
	cmd.Flags().Var(positive[int64]{&s.options.MaxMemory, memoryUnit}, "max-memory", "let the simulator take `SIZE`, such as 512M or 8G (default half of the machine's)")
	cmd.Flags().BoolVar(&s.json, "json", false, "print the result as JSON")
}

// positive is a flag whose value is a count, which may be written as 1e6, and may end in a unit.
type positive[T int | int64] struct {
	value *T
	unit  func(text string) (number string, factor float64)
}

func (p positive[T]) Type() string   { return "number" }
func (p positive[T]) String() string { return strconv.FormatInt(int64(*p.value), 10) }

func (p positive[T]) Set(text string) error {
	factor := 1.0
	if p.unit != nil {
		text, factor = p.unit(text)
	}
	number, err := strconv.ParseFloat(text, 64)
	whole := factor > 1 || number == math.Floor(number)
	if number *= factor; err != nil || !whole || number < 1 || number > 1e18 {
		return errors.New("it must be a whole number from 1 to 1e18")
	}
	*p.value = T(number)
	return nil
}

// memoryUnit splits K, M, G or T off a size. They are powers of 1024, with or without B or iB.
func memoryUnit(text string) (number string, factor float64) {
	text = strings.TrimSuffix(strings.ToUpper(text), "B")
	for power, unit := range []string{"K", "M", "G", "T"} {
		if number, ok := strings.CutSuffix(strings.TrimSuffix(text, "I"), unit); ok {
			return strings.TrimSpace(number), math.Ldexp(1024, 10*power)
		}
	}
	return text, 1
}
