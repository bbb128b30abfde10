// This file writes the definitions of the predefined macros [cpp.predefined] and those of the command line.
// A program sees the g++ 12 of x86-64 Linux, less the features that are not translated.

package preprocess

import (
	"fmt"
	"strings"
)

const compilerMacros = `#define __UNPLUS__ 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_UTF_16__ 1
#define __STDC_UTF_32__ 1
#define __GNUC__ 12
#define __GNUC_MINOR__ 2
#define __GNUC_PATCHLEVEL__ 0
#define __GNUG__ 12
#define __VERSION__ "12.2.0"
`

const targetMacros = `#define __linux__ 1
#define __linux 1
#define __unix__ 1
#define __unix 1
#define __ELF__ 1
#define __x86_64__ 1
#define __amd64__ 1
#define __LP64__ 1
#define _LP64 1
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#define __BIGGEST_ALIGNMENT__ 16
#define __STDCPP_DEFAULT_NEW_ALIGNMENT__ 16
#define __CHAR_BIT__ 8
#define __SCHAR_MAX__ 0x7f
#define __SHRT_MAX__ 0x7fff
#define __INT_MAX__ 0x7fffffff
#define __LONG_MAX__ 0x7fffffffffffffffL
#define __LONG_LONG_MAX__ 0x7fffffffffffffffLL
#define __WCHAR_MAX__ 0x7fffffff
#define __WCHAR_MIN__ (-__WCHAR_MAX__ - 1)
#define __SIZE_MAX__ 0xffffffffffffffffUL
#define __PTRDIFF_MAX__ 0x7fffffffffffffffL
#define __INTMAX_MAX__ 0x7fffffffffffffffL
#define __INT32_MAX__ 0x7fffffff
#define __INT64_MAX__ 0x7fffffffffffffffL
#define __FLT_MAX__ 3.40282347e+38F
#define __FLT_MIN__ 1.17549435e-38F
#define __FLT_EPSILON__ 1.19209290e-7F
#define __FLT_DENORM_MIN__ 1.40129846e-45F
#define __DBL_MAX__ 1.7976931348623157e+308
#define __DBL_MIN__ 2.2250738585072014e-308
#define __DBL_EPSILON__ 2.2204460492503131e-16
#define __DBL_DENORM_MIN__ 4.9406564584124654e-324
#define __LDBL_MAX__ 1.18973149535723176502e+4932L
#define __LDBL_MIN__ 3.36210314311209350626e-4932L
#define __LDBL_EPSILON__ 1.08420217248550443401e-19L
#define __LDBL_DENORM_MIN__ 3.64519953188247460253e-4951L
#define __SIZEOF_SHORT__ 2
#define __SIZEOF_INT__ 4
#define __SIZEOF_LONG__ 8
#define __SIZEOF_LONG_LONG__ 8
#define __SIZEOF_FLOAT__ 4
#define __SIZEOF_DOUBLE__ 8
#define __SIZEOF_LONG_DOUBLE__ 16
#define __SIZEOF_POINTER__ 8
#define __SIZEOF_SIZE_T__ 8
#define __SIZEOF_PTRDIFF_T__ 8
#define __SIZEOF_WCHAR_T__ 4
#define __SIZE_TYPE__ long unsigned int
#define __PTRDIFF_TYPE__ long int
#define __WCHAR_TYPE__ int
#define __WINT_TYPE__ unsigned int
#define __INTMAX_TYPE__ long int
#define __UINTMAX_TYPE__ long unsigned int
#define __INTPTR_TYPE__ long int
#define __UINTPTR_TYPE__ long unsigned int
#define __INT8_TYPE__ signed char
#define __INT16_TYPE__ short int
#define __INT32_TYPE__ int
#define __INT64_TYPE__ long int
#define __UINT8_TYPE__ unsigned char
#define __UINT16_TYPE__ short unsigned int
#define __UINT32_TYPE__ unsigned int
#define __UINT64_TYPE__ long unsigned int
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
	b.WriteString(compilerMacros + targetMacros)
	define := func(prefix, name, value string) { b.WriteString("#define " + prefix + name + " " + value + "\n") }
	versions := map[int]string{3: "199711L", 11: "201103L", 14: "201402L", 17: "201703L", 20: "202002L", 23: "202302L", 26: "202400L"}
	define("__", "cplusplus", versions[p.opts.Std])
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
