package spec

import (
	"fmt"
	"testing"
)

// Each of these is long enough to be surveyed, and has a huge loop that never runs.
func TestSurveyCountsOnlyWhatRuns(t *testing.T) {
	const (
		triangle = "len([1 for j in 0..k if j < 0])"
		huge     = "len([1 for j in 0..10^12 if 1/0 > 0])"
	)
	for _, item := range []string{
		"k if k >= 0 else " + huge,
		huge + " if k < 0 else k",
		"k if k >= 0 or " + huge + " > 0 else 0",
		"0 if k < 0 and " + huge + " > 0 else k",
		"0 if k < 0 < " + huge + " else k",
		"k + len([" + huge + " for i in 0..1 if i > 1])",
		"k + len([" + huge + " for i in 1..0])",
	} {
		text := fmt.Sprintf("emit identity(sum([%s + (%s) for k in 0..1500]))", triangle, item)
		if size := root(t, text).Info().Shape[0]; size.Int64() != 1500*1501/2 {
			t.Errorf("%s: the sum is %v", item, size)
		}
	}
}
