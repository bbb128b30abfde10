// Package explain shows how a program's classes become C: their layout, vtables, construction, casts and member
// pointers. Every number comes from package layout and every identifier from the translation itself.
// Build makes a Report, which is also the JSON that docs/explain.md describes; the other files draw it.
package explain

// Report is all that is said about a program. Sizes and offsets are in bytes, and offsets count from the start
// of the complete object. A C name is empty if the C has no such thing, because the program does not need it.
type Report struct {
	Version     int           `json:"version"`
	File        string        `json:"file"`
	Layout      string        `json:"layout"`
	Classes     []*Class      `json:"classes"`
	Conversions []*Conversion `json:"member_pointer_conversions"`

	program *Program
}

// Class describes a complete object of one class.
type Class struct {
	Name          string `json:"name"`
	Size          int64  `json:"size"`
	Align         int64  `json:"align"`
	BaseSize      int64  `json:"base_size"`
	Key           string `json:"key"`
	Abstract      bool   `json:"abstract"`
	Location      string `json:"location"`
	CType         string `json:"c_type"`
	CCompleteType string `json:"c_complete_type"`

	Subobjects   []*Subobject `json:"subobjects"`
	Regions      []*Region    `json:"regions"`
	Inside       []*Placement `json:"inside"`
	Vtables      []*Vtable    `json:"vtables"`
	Construction []*Step      `json:"construction"`
	Destruction  []*Step      `json:"destruction"`
	Casts        []*Cast      `json:"casts"`
	Omitted      string       `json:"omitted,omitempty"` // why the last four are empty

	rows        []row
	comparisons []comparison
}

// Subobject is the complete object or one of its bases. Other parts of the Class refer to it by its Name.
type Subobject struct {
	Name     string   `json:"name"`
	Class    string   `json:"class"`
	Offset   int64    `json:"offset"`
	Size     int64    `json:"size"`
	Virtual  bool     `json:"virtual"`
	Primary  bool     `json:"primary"`
	Shared   bool     `json:"shared"`
	Repeated bool     `json:"repeated"`
	Bases    []string `json:"bases"`
	CMember  string   `json:"c_member"`

	bases []*Subobject
	hue   int // the same for one class in all pictures
}

// The kinds of regions.
const (
	vptrRegion    = "vptr"
	memberRegion  = "member"
	paddingRegion = "padding"
)

// Region is a run of bytes with one purpose.
type Region struct {
	Kind      string `json:"kind"`
	Offset    int64  `json:"offset"`
	Size      int64  `json:"size"`
	Subobject string `json:"subobject"`
	Name      string `json:"name,omitempty"`
	Type      string `json:"type,omitempty"`
	Bits      *Bits  `json:"bits,omitempty"`
	InTailOf  string `json:"in_tail_padding_of,omitempty"`
	CName     string `json:"c_name,omitempty"`

	declaration string
}

// Bits places a bit-field within its Region.
type Bits struct {
	First int64 `json:"first"`
	Width int64 `json:"width"`
}

// Placement is a class as a base of another.
type Placement struct {
	Class        string `json:"class"`
	Subobject    string `json:"subobject"`
	Offset       int64  `json:"offset"`
	VirtualBases []Move `json:"virtual_bases"`
}

// Move gives the distance from a class to one of its virtual bases, alone and inside a derived class.
type Move struct {
	Name   string `json:"name"`
	Alone  int64  `json:"alone"`
	Inside int64  `json:"inside"`
}

// The kinds of vtables.
const (
	completeVtable     = "complete"     // of the finished object
	baseVtable         = "base"         // a base's own, which serves while that base is built
	constructionVtable = "construction" // a base's functions, with the complete object's offsets
)

// Vtable is something that a vptr of the object points to at some time.
type Vtable struct {
	Name         string        `json:"name"`
	Kind         string        `json:"kind"`
	VptrOffset   int64         `json:"vptr_offset"`
	DynamicType  string        `json:"dynamic_type"`
	Serves       []string      `json:"serves"`
	Why          string        `json:"why"`
	RTTI         bool          `json:"rtti"`
	VirtualBases []VirtualBase `json:"virtual_bases"`
	Slots        []Slot        `json:"slots"`
	CName        string        `json:"c_name"`
	CVTT         string        `json:"c_vtt,omitempty"`

	hue int
}

// VirtualBase is an entry of a vtable: the distance from the subobject From to its virtual base Name.
type VirtualBase struct {
	Name   string `json:"name"`
	From   string `json:"from"`
	Index  int    `json:"index"`
	Offset int64  `json:"offset"`
	CIndex string `json:"c_index"`
}

// Slot is a function pointer of a vtable.
type Slot struct {
	Function  string `json:"function"`
	Via       string `json:"via"`
	Overrider string `json:"overrider"` // empty if the slot is
	Pure      bool   `json:"pure"`
	Thunk     *Thunk `json:"thunk"`
	CSlot     string `json:"c_slot"`
	CFunction string `json:"c_function"`
}

// Thunk leads from a slot to its overrider.
type Thunk struct {
	Adjustment     int64  `json:"adjustment"`
	ConvertsResult bool   `json:"converts_result"`
	CName          string `json:"c_name"`
}

// The states of a subobject.
const (
	unbuilt      = "unbuilt"
	building     = "building"
	built        = "built"
	inconsistent = "inconsistent"
	destroying   = "destroying"
	destroyed    = "destroyed"
)

// Step is the moment at which the body of one constructor or destructor runs.
type Step struct {
	Subobject string `json:"subobject"`
	Function  string `json:"function"`
	CFunction string `json:"c_function"`
	// Hypothetical marks a destructor without code of its own. The step shows what such code would see.
	Hypothetical bool     `json:"hypothetical"`
	Notes        []string `json:"notes"`
	States       []State  `json:"states"`
	Vptrs        []Vptr   `json:"vptrs"`
	Calls        []Call   `json:"calls"`
}

// State says how far a subobject has come.
type State struct {
	Subobject string `json:"subobject"`
	State     string `json:"state"`
}

// Vptr says where a vptr points.
type Vptr struct {
	Offset  int64  `json:"offset"`
	Vtable  string `json:"vtable"` // empty while it is not set
	Changed bool   `json:"changed"`
	CVtable string `json:"c_vtable"`
}

// Call says what a virtual call through a pointer to the subobject Via reaches.
type Call struct {
	Via      string `json:"via"`
	Function string `json:"function"`
	Reaches  string `json:"reaches"` // empty if the vtable has no such slot
	Pure     bool   `json:"pure"`
	// Defined says that Via is part of the subobject under construction. C++ allows no other call ([class.cdtor]).
	Defined bool `json:"defined"`
}

// What a cast costs.
const (
	castNothing    = "nothing"
	castConstant   = "constant"
	castVtable     = "vtable"
	castImpossible = "impossible"
)

// Cast is a conversion of a pointer from one subobject to another.
type Cast struct {
	From      string `json:"from"`
	To        string `json:"to"`
	Direction string `json:"direction"`
	Cost      string `json:"cost"`
	Offset    int64  `json:"offset"`
	Ambiguous bool   `json:"ambiguous"`
	How       string `json:"how"`
	CFunction string `json:"c_function"`
}

// Conversion is one place where the program converts a member pointer.
type Conversion struct {
	Location  string         `json:"location"`
	From      string         `json:"from"`
	To        string         `json:"to"`
	Folded    bool           `json:"folded"`
	Before    *MemberPointer `json:"before"` // nil if only the run decides
	After     *MemberPointer `json:"after"`
	Rules     []Rule         `json:"rules"`
	CFunction string         `json:"c_function"`
	CMap      string         `json:"c_pm_map"`
}

// MemberPointer is the value of a member pointer.
type MemberPointer struct {
	Member string `json:"member"` // empty for null
	Fn     string `json:"fn"`
	Delta  int64  `json:"delta"`
	Index  int    `json:"index"`
}

// Rule says what a Conversion does to the member pointers that have one index.
type Rule struct {
	Index      int    `json:"index"`
	Enters     string `json:"enters"`
	NewIndex   int    `json:"new_index"`
	NewEnters  string `json:"new_enters"`
	DeltaAdded int64  `json:"delta_added"`
}
