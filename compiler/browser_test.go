//go:build browser

package compiler_test

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"html"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/circ2qasm/compiler"
)

// harness opens the report in a frame, and leaves what it finds in its own text.
const harness = `<!DOCTYPE html><pre id="found"></pre><iframe src="/report" style="border: 0; width: %dpx; height: 800px"></iframe>
<script>
onload = () => {
	const frame = frames[0], root = frame.document.documentElement, all = query => [...root.querySelectorAll(query)]
	const drawn = query => all(query).filter(svg => svg.getBBox().width > 20 && svg.getBoundingClientRect().height > 20).length
	found.textContent = JSON.stringify({
		overflow: root.scrollWidth - root.clientWidth,
		requests: frame.performance.getEntriesByType("resource").map(entry => entry.name),
		active: all("*").filter(e => e.matches("script, img, link, iframe, object, [href], [src]") ||
			e.getAttributeNames().some(name => name.startsWith("on"))).map(e => e.outerHTML),
		ran: "ran" in frame,
		plots: drawn("figure svg"),
		blocks: drawn(".diagram .block"),
		sections: Object.fromEntries(all("section").map(section => [section.id, section.textContent])),
	})
}
</script>`

type findings struct {
	Overflow, Plots, Blocks int
	Requests, Active        []string
	Ran                     bool
	Sections                map[string]string
}

// browse shows a page to Chromium at a width. The server is also the browser's proxy, so that no request leaves it.
func browse(t *testing.T, page string, width int) (found findings) {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.RequestURI {
		case "/harness":
			fmt.Fprintf(w, harness, width)
		case "/report":
			fmt.Fprint(w, page)
		default:
			http.NotFound(w, r)
		}
	}))
	defer server.Close()
	args := []string{"--headless", "--disable-gpu", "--disable-dev-shm-usage", "--disable-background-networking",
		"--proxy-server=" + server.URL, "--user-data-dir=" + t.TempDir(), "--dump-dom", server.URL + "/harness"}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium has none for root
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	var log strings.Builder
	chromium := exec.CommandContext(ctx, cmp.Or(os.Getenv("CIRC2QASM_CHROMIUM"), "chromium"), args...)
	chromium.Stderr = &log
	dom, err := chromium.Output()
	parts := regexp.MustCompile(`(?s)<pre id="found">(.+?)</pre>`).FindSubmatch(dom)
	if err != nil || parts == nil {
		t.Fatalf("Chromium found nothing (.ci/run browser installs it): %v\n%s", err, &log)
	}
	if err := json.Unmarshal([]byte(html.UnescapeString(string(parts[1]))), &found); err != nil {
		t.Fatal(err)
	}
	return found
}

// markup would run, and ask the test's server for a file, if it were taken for HTML.
const markup = `</title></pre></text></svg><script>ran=1</script><img src=/leak onerror='ran=1'>`

func TestPageInBrowser(t *testing.T) {
	long := strings.Repeat("w", 200)
	spec := compiler.Spec{Set: []string{`note="` + markup + `"`}, Source: compiler.Source{Name: "<img src=leak>" + long, Text: "# " + markup + long + `
let note = ""
let m = "qsp"
let n = 8
emit evolve(circulant(size=n, diagonals={1: 0.5, -1: 0.5}), time=1, method=m) * basis(1) within 1e-2`}}
	for width, sweeps := range map[int][]string{
		375:  {`m=taylor,"` + markup + `",qsp`, "n=2^4,2^20,2^100"},
		1200: {`m=taylor,"<img src=/x>","` + markup + `",qsp`}, // text on the axis
	} {
		points, err := compiler.Points(sweeps...)
		if err != nil {
			t.Fatal(err)
		}
		results := compiler.Sweep(points, compiler.Options{}, func(p compiler.Point, opts compiler.Options) (*compiler.Cost, error) {
			return compiler.Estimate(t.Context(), spec.At(p), opts)
		})
		last := results[len(results)-1]
		if last.Refused != nil {
			t.Fatal(last.Refused)
		}
		last.Result.Diagram.Blocks[0].Name, last.Result.Breakdown.Name = markup, markup
		var page strings.Builder
		if err := compiler.WriteCostsHTML(&page, spec, compiler.Options{}, results); err != nil {
			t.Fatal(err)
		}

		// The page's policy would hide a fault in its escaping.
		found := browse(t, strings.Replace(page.String(), "Content-Security-Policy", "none", 1), width)
		if found.Overflow > 0 || found.Ran || len(found.Requests)+len(found.Active) > 0 {
			t.Errorf("at %d px: overflow %d, ran %t, requests %q, active elements %q", width, found.Overflow, found.Ran, found.Requests, found.Active)
		}
		if blocks := len(last.Result.Diagram.Blocks); found.Plots != 4 || found.Blocks != blocks {
			t.Errorf("at %d px: %d plots of 4, and %d blocks of %d", width, found.Plots, found.Blocks, blocks)
		}
		for section, want := range map[string]string{
			"spec": spec.Text, "sweep": markup, "refused": markup, "counts": last.Result.Description, "diagram": "<script>",
			"breakdown": markup, "budget": "evolve", "methods": "qsp (chosen)", "physical": "code distance",
		} {
			if !strings.Contains(found.Sections[section], want) {
				t.Errorf("at %d px: no %q in the section %s: %q", width, want, section, found.Sections[section])
			}
		}
	}
}

func TestBrowserSeesFaults(t *testing.T) {
	found := browse(t, `<!DOCTYPE html><p style="width: 400px">`+markup, 375)
	leaked := slices.ContainsFunc(found.Requests, func(url string) bool { return strings.HasSuffix(url, "/leak") })
	if found.Overflow == 0 || !found.Ran || !leaked || len(found.Active) != 2 {
		t.Errorf("got %+v", found)
	}
}
