// This file writes the definitions of the predefined macros [cpp.predefined] and those of the command line.
// A program sees the g++ 12 of x86-64 Linux, less the features that are not translated.

package preprocess

import (
	"fmt"
	"strings"
)

const compilerMacros = `#define __UNPLUS__ 1
#define __STDC__ 1
#define __STDC_UTF_16__ 1
#define __STDC_UTF_32__ 1
#define __GNUC__ 12
#define __GNUC_MINOR__ 2
#define __GNUC_PATCHLEVEL__ 0
#define __GNUG__ 12
#define __VERSION__ "12.2.0"
`

// features holds, for each standard, the feature-test macros that it adds or raises, without their "__cpp_".
var features = [...]struct {
	std  int
	list string
}{
	{3, `binary_literals 201304L hex_float 201603L`},
	{11, `alias_templates 200704L attributes 200809L constexpr 200704L decltype 200707L delegating_constructors 200604L
		inheriting_constructors 201511L initializer_lists 200806L lambdas 200907L nsdmi 200809L range_based_for 200907L
		raw_strings 200710L ref_qualifiers 200710L rvalue_references 200610L static_assert 200410L
		unicode_characters 200704L unicode_literals 200710L user_defined_literals 200809L variadic_templates 200704L`},
	{14, `aggregate_nsdmi 201304L constexpr 201304L decltype_auto 201304L digit_separators 201309L generic_lambdas 201304L
		init_captures 201304L return_type_deduction 201304L sized_deallocation 201309L variable_templates 201304L`},
	{17, `aggregate_bases 201603L aligned_new 201606L capture_star_this 201603L constexpr 201603L deduction_guides 201703L
		enumerator_attributes 201411L fold_expressions 201603L guaranteed_copy_elision 201606L if_constexpr 201606L
		inline_variables 201606L namespace_attributes 201411L nested_namespace_definitions 201411L
		noexcept_function_type 201510L nontype_template_args 201411L nontype_template_parameter_auto 201606L
		range_based_for 201603L static_assert 201411L structured_bindings 201606L template_template_args 201611L
		unicode_characters 201411L variadic_using 201611L`},
	{20, `aggregate_paren_init 201902L char8_t 201811L concepts 202002L conditional_explicit 201806L consteval 201811L
		constexpr 202002L constexpr_dynamic_alloc 201907L constinit 201907L deduction_guides 201907L
		designated_initializers 201707L generic_lambdas 201707L impl_three_way_comparison 201907L init_captures 201803L
		nontype_template_args 201911L using_enum 201907L`},
	{23, `size_t_suffix 202011L`},
}

func (p *preprocessor) predefinedMacros() string {
	var b strings.Builder
	b.WriteString(compilerMacros)
	writeTargetMacros(&b, p.opts)
	define := func(prefix, name, value string) { b.WriteString("#define " + prefix + name + " " + value + "\n") }
	versions := map[int]string{3: "199711L", 11: "201103L", 14: "201402L", 17: "201703L", 20: "202002L", 23: "202302L", 26: "202400L"}
	define("__", "cplusplus", versions[p.opts.Std])
	if p.opts.Std >= 11 {
		define("__", "GXX_EXPERIMENTAL_CXX0X__", "1")
	}
	if !p.opts.GNU {
		define("__", "STRICT_ANSI__", "1")
	}
	if !p.opts.NoExceptions {
		define("__", "EXCEPTIONS", "1")
		define("__cpp_", "exceptions", "199711L")
	}
	if !p.opts.NoRTTI {
		define("__", "GXX_RTTI", "1")
		define("__cpp_", "rtti", "199711L")
	}
	for _, f := range features {
		if f.std > p.opts.Std {
			break
		}
		for fields := strings.Fields(f.list); len(fields) > 0; fields = fields[2:] {
			define("__cpp_", fields[0], fields[1])
		}
	}
	return b.String()
}

// commandLineMacros returns the directives for -D and -U. As in g++, a value ends at its first newline.
func commandLineMacros(options []MacroOption) string {
	var b strings.Builder
	for _, o := range options {
		text, _, _ := strings.Cut(o.Text, "\n")
		name, value, hasValue := strings.Cut(text, "=")
		switch {
		case o.Undefine:
			fmt.Fprintf(&b, "#undef %s", text)
		case hasValue:
			fmt.Fprintf(&b, "#define %s %s", name, value)
		default:
			fmt.Fprintf(&b, "#define %s 1", name)
		}
		b.WriteString("\n\n") // a final backslash continues only into the empty line
	}
	return b.String()
}
