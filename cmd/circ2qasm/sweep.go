package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"example.com/circ2qasm/compiler"
)

// series reads the spec of a command that can sweep, and lists its points. Without --sweep that is one nil point.
func (in *inputs) series(s *settings, args []string) (compiler.Spec, []compiler.Point, error) {
	points, err := compiler.Points(s.sweeps...)
	if err != nil {
		return compiler.Spec{}, nil, err
	}
	for _, swept := range points[0] {
		for _, set := range s.set {
			if name, _, _ := strings.Cut(set, "="); strings.TrimSpace(name) == swept.Name {
				return compiler.Spec{}, nil, refuse("%s has both --set and --sweep", swept.Name).Hintf("leave one out")
			}
		}
	}
	spec, _, err := in.spec(s, args, 0)
	return spec, points, err
}

// fillIn replaces each {NAME} in a path by its value, which cannot lead to another folder.
func fillIn(path string, point compiler.Point) string {
	for _, setting := range point {
		value := strings.NewReplacer("/", "_", `\`, "_", `"`, "").Replace(setting.Value)
		path = strings.ReplaceAll(path, "{"+setting.Name+"}", value)
	}
	return path
}

// fileSeries holds a destination for each point.
type fileSeries map[string]*destination

func (s fileSeries) at(point compiler.Point) *destination { return s[point.String()] }

// planEach is plan for a path that the points fill in.
func (o *outputs) planEach(path string, points []compiler.Point, in *inputs) (series fileSeries, err error) {
	if path == "" {
		return nil, nil
	}
	for i, first := range points[0] {
		if mark := "{" + first.Name + "}"; !strings.Contains(path, mark) && points[len(points)-1][i] != first {
			return nil, refuse("every value of %s would be written to %s", first.Name, describePath(path)).
				Hintf("name a file with %s in its name, which stands for the value", mark)
		}
	}
	series = fileSeries{}
	for _, point := range points {
		if series[point.String()], err = o.plan(fillIn(path, point), in); err != nil {
			return nil, err
		}
	}
	return series, nil
}

// allRefused returns the first point's fault if no point was done, as when the spec itself is wrong.
func allRefused[T any](results []compiler.Swept[T]) error {
	for _, r := range results {
		if r.Refused == nil {
			return nil
		}
	}
	return results[0].Refused
}

// misnamed returns the fault of a swept name that is no let, for which a table of refusals would say nothing more.
func misnamed[T any](results []compiler.Swept[T]) error {
	fault, ok := errors.AsType[*compiler.Error](results[0].Refused)
	if ok && fault.Pos.Source != nil && fault.Pos.Source.Name == "--sweep" && fault.Pos.Offset == 0 {
		return fault
	}
	return nil
}

// writeSweepJSON writes a list with a line for each point: its set, and then its fields or why it was refused.
func writeSweepJSON[T any](w io.Writer, results []compiler.Swept[T], fields func(T) any) error {
	out := bufio.NewWriter(w)
	separator := "["
	for _, r := range results {
		var entry any
		if r.Refused != nil {
			entry = map[string]string{"refused": r.Refused.Error()}
		} else {
			entry = fields(r.Result)
		}
		set, err := r.Point.MarshalJSON()
		if err != nil {
			return err
		}
		var object bytes.Buffer
		if err := writeJSON(&object, entry); err != nil {
			return err
		}
		fmt.Fprintf(out, "%s\n{\"set\":%s,%s", separator, set, bytes.TrimSpace(object.Bytes()[len("{"):]))
		separator = ","
	}
	fmt.Fprintln(out, "\n]")
	return out.Flush()
}
