package target

import (
	"strings"
	"testing"
)

func TestNamed(t *testing.T) {
	for _, name := range Names() {
		if got, err := Named(name); err != nil || got.Name != name {
			t.Errorf("%s gives %v, %v", name, got, err)
		}
	}
	if got, err := Named(""); err != nil || got != Portable {
		t.Errorf("the default is %v, %v", got, err)
	}
	for name, want := range map[string]string{"Porttable": "did you mean portable?", "mainframe": "the targets are portable, readable"} {
		if _, err := Named(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}
