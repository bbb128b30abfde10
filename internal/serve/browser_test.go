//go:build browser

// This file drives the page of "unplus explain" and the editor in headless Chromium.

package serve_test

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var screenshots = flag.String("screenshots", "", "a `directory` for pictures of the pages")

const (
	diamond = "../../examples/diamond.cpp"
	twelve  = "../explain/testdata/twelve.cpp"
	odd     = "../explain/testdata/odd.cpp"
)

// tab is a page in the browser.
type tab struct {
	*testing.T
	ctx context.Context
}

func TestBrowser(t *testing.T) {
	path, err := exec.LookPath(cmp.Or(os.Getenv("CHROMIUM"), "chromium"))
	require.NoError(t, err, "install Chromium, or name it in $CHROMIUM")
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.WSURLReadTimeout(2*time.Minute), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	for _, name := range []string{
		"disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync",
	} {
		options = append(options, chromedp.Flag(name, true))
	}
	ctx, cancel := context.WithTimeout(context.Background(), 8*time.Minute)
	defer cancel()
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	defer stop()
	ctx, closeTab := chromedp.NewContext(ctx)
	defer closeTab()
	require.NoError(t, chromedp.Do(ctx, chromedp.EmulateViewport(1280, 720)))

	t.Run("lines", func(t *testing.T) { tab{t, ctx}.testLines() })
	t.Run("steps", func(t *testing.T) { tab{t, ctx}.testSteps() })
	t.Run("markup in the source", func(t *testing.T) { tab{t, ctx}.testMarkup() })
	t.Run("geometry", func(t *testing.T) { tab{t, ctx}.testGeometry() })
	t.Run("editor", func(t *testing.T) { tab{t, ctx}.testEditor() })
}

func (t tab) do(actions ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	require.NoError(t, chromedp.Do(t.ctx, actions...))
}

// value returns the value of a JavaScript expression as a string.
func (t tab) value(expression string) string {
	t.Helper()
	text, err := chromedp.Run(t.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	require.NoError(t, err, expression)
	return text
}

func (t tab) await(condition string) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); t.value("Boolean("+condition+")") != "true"; time.Sleep(50 * time.Millisecond) {
		require.False(t, time.Now().After(deadline), "never true: %s", condition)
	}
}

// texts returns the text of the elements that match, with commas between.
func (t tab) texts(selector string) string {
	t.Helper()
	return t.value("$$(" + strconv.Quote(selector) + ").map(e => e.textContent.trim())")
}

func (t tab) press(selector, keys string) {
	t.Helper()
	t.value("$(" + strconv.Quote(selector) + ").focus()")
	t.do(chromedp.KeyEvent(keys))
}

func (t tab) choose(selector, option string) {
	t.Helper()
	t.value(fmt.Sprintf(`($(%q).value = %q, $(%[1]q).dispatchEvent(new Event("change")))`, selector, option))
}

func (t tab) open(file string) {
	t.Helper()
	page := filepath.Join(t.TempDir(), "page.html")
	out, err := exec.Command("unplus", "explain", file, "-o", page).CombinedOutput()
	require.NoError(t, err, "%s", out)
	t.do(chromedp.Navigate("file://" + page))
}

// point moves the mouse to the first line of a listing that contains text.
func (t tab) point(listing, text string) {
	t.Helper()
	var x, y float64
	_, err := fmt.Sscanf(t.value(fmt.Sprintf(`(() => {
		const n = %s.lines.findIndex(line => line.textContent.includes(%q));
		%[1]s.reveal([n]);
		const box = %[1]s.lines[n].getBoundingClientRect();
		return [box.left + 100, box.top + box.height / 2];
	})()`, listing, text)), "%g,%g", &x, &y)
	require.NoError(t, err)
	t.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	t.await(fmt.Sprintf(`$(".here", %s.box)?.textContent.includes(%q)`, listing, text))
}

func (t tab) photograph(name string) {
	t.Helper()
	if *screenshots == "" {
		return
	}
	time.Sleep(time.Second) // for the arrows
	picture, err := chromedp.Run(t.ctx, chromedp.FullScreenshot(100))
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o600))
}

func (t tab) testLines() {
	t.open(diamond)
	assert.Equal(t, "0", t.value(`performance.getEntriesByType("resource").length`))
	assert.Contains(t, t.texts("#source .keyword"), "virtual")
	t.point("source", "Top &top = x;")
	assert.Equal(t, "Top *top = &x.Top__base;", t.texts("#output .lit"))
	t.point("output", "this->r = 3;")
	assert.Equal(t, "int r = 3;", t.texts("#source .lit"))

	t.press("#source", kb.Home+kb.ArrowDown+kb.ArrowDown+kb.ArrowDown)
	assert.Equal(t, "int i;,this->i = 1;", t.texts("#output .lit"))
	t.press(".vtable [role=link]", kb.Enter)
	assert.Contains(t, t.texts("#output .lit"), "Bottom__vtbl = {")

	const ground = "getComputedStyle(document.body).backgroundColor"
	before := t.value(ground)
	t.press("#theme", kb.Enter)
	assert.NotEqual(t, before, t.value(ground))
}

// arrived is true when each arrow that is shown ends at a current vtable.
const arrived = `String($$(".arrow:not(.unset)").map(a => Math.round(a.firstChild.getPointAtLength(1e4).y))) ===
	String($$(".target.current").map(e => e.dataset.y))`

func (t tab) testSteps() {
	t.open(diamond)
	assert.Equal(t, "Top__vtbl", t.texts(".target.current"))
	t.press("#next", kb.Enter)
	assert.Equal(t, "Left__ctor_vtbl__Bottom,Top__in_Left__ctor_vtbl__Bottom", t.texts(".target.current"))
	t.await(arrived)
	t.press("#next", kb.ArrowRight)
	assert.Contains(t, t.texts(".step:not([hidden]) .alert"), "Left is finished but inconsistent")
	assert.Contains(t, t.texts(".step:not([hidden]) .excerpt"), "void Right__subobject_ctor(")
	assert.Contains(t, t.texts(".part.inconsistent"), "Left")
	t.await(arrived)
	t.press("#previous", kb.Enter+kb.ArrowLeft+kb.ArrowLeft)
	assert.Equal(t, "Construction, step 1 of 4", t.texts(".step:not([hidden]) h3"))
	t.choose("#class", "Left")
	assert.Equal(t, "Top,Left,~Left,~Top", t.texts(".stepper .choices button"))
}

func (t tab) testMarkup() {
	t.open(odd)
	assert.Contains(t, t.texts("#source .lines"), "</script><script>window.injected = true</script> <!-- {{script}}")
	assert.Contains(t, t.texts("#output .lines"), "</script><img src=x")
	assert.Contains(t, t.texts("#vtables"), "operator<(")
	assert.Equal(t, "2,0,", t.value("[document.scripts.length, document.images.length, window.injected]"))
}

// flaws lists, for each class in turn, the text that leaves its picture or its box, or that runs into something.
const flaws = `[...$("#class").options].flatMap(option => {
	option.selected = true;
	showClass();
	$$("#details [hidden]").forEach(e => e.hidden = false);
	const within = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
	const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
	const found = document.documentElement.scrollWidth > innerWidth ? ["the page is too wide"] : [];
	for (const e of $$(":not(.unseen) > .scroll")) if (e.scrollWidth > e.clientWidth + 1) found.push("scrolls: " + e.textContent.slice(0, 40));
	for (const svg of $$("#details svg")) {
		const frame = svg.getBoundingClientRect();
		const [texts, boxes, cells] = ["text", ".box", "rect.byte, rect.line"].map(s => $$(s, svg).map(e => [e, e.getBoundingClientRect()]));
		for (const [e, a] of [...texts, ...boxes]) if (!within(a, frame)) found.push("cut off: " + e.outerHTML);
		for (const [e, a] of texts) {
			if ([...texts, ...cells].some(([f, b]) => f !== e && meet(a, b))) found.push("overlaps: " + e.textContent);
			if (boxes.some(([, b]) => meet(a, b) && !within(a, b))) found.push("crosses a box: " + e.textContent);
		}
		for (const [e, a] of boxes) if (boxes.some(([, b]) => meet(a, b) && !within(a, b) && !within(b, a))) found.push("boxes cross: " + e.outerHTML);
	}
	return found.map(flaw => option.text + ": " + flaw);
}).join("\n")`

func (t tab) testGeometry() {
	for name, file := range map[string]string{"diamond": diamond, "twelve": twelve, "odd": odd} {
		t.open(file)
		t.value(`showStep($$(".step").findIndex(step => $(".alert", step)))`)
		t.photograph(name + "-light")
		t.press("#theme", kb.Enter)
		t.photograph(name + "-dark")
		assert.Empty(t, t.value(flaws), name)
	}
}

func (t tab) testEditor() {
	const translated = `$("#status").textContent === "translated"`
	t.do(chromedp.Navigate(start(t.T, t.TempDir())))
	t.await(translated)
	assert.Equal(t, "Bottom", t.value(`$("#class").value`))
	assert.Contains(t, t.texts("#layout .lead"), "48 bytes")
	t.choose("#model", "textbook")
	t.await(`$("#layout .lead").textContent.startsWith("56 bytes")`)
	t.choose("#example", "member_pointers.cpp")
	t.await(`$("#members")?.textContent.includes("int Counter::*")`)

	t.value("editor.select()")
	t.press("#editor", "struct A {\r  int a;\rOops b; }; // </script><b>\r")
	t.await(`$("#status").textContent === "not translated" && $(".faulty")`)
	assert.Equal(t, "Oops b; }; // </script><b>", t.texts(".faulty"))
	assert.Equal(t, "Oops", t.value(`[...CSS.highlights.get("fault")][0]`))
	assert.Contains(t, t.texts("#problems"), "3:3: error")
	t.photograph("editor")

	t.press("#problems button", kb.Enter)
	t.do(chromedp.KeyEvent(kb.Delete + kb.Delete + kb.Delete + kb.Delete + "long"))
	t.await(translated + ` && $("#output").textContent.includes("long b;")`)
	assert.Contains(t, t.texts("#output .lit"), "long b;")
	assert.Contains(t, t.texts("#output .lines"), "// </script><b>")
	assert.Empty(t, t.texts("#problems button, .faulty, .lines b"))
}
