// This file knows the identifiers that have a syntax of their own, and the classes of keywords.

package parser

import "unplus/internal/token"

// reservedWord gives the token type of an identifier that starts with an underscore.
func reservedWord(text string, called bool) token.Kind {
	switch text {
	case "__builtin_va_list":
		return CppVA_LIST
	case "_Complex", "__complex__", "__complex", "__real__", "__real", "__imag__", "__imag", "__label__", "__auto_type",
		"__int128_t", "__uint128_t",
		"__float128", "__float80", "_Float16", "_Float32", "_Float64", "_Float128", "_Float32x", "_Float64x", "__bf16":
		return CppFOREIGN
	}
	if !called {
		return CppNAME
	}
	switch text {
	case "__builtin_va_arg", "__builtin_offsetof", "__builtin_bit_cast",
		"__is_same", "__is_same_as", "__is_base_of", "__is_class", "__is_union", "__is_enum", "__is_empty", "__is_polymorphic",
		"__is_abstract", "__is_final", "__is_aggregate", "__is_pod", "__is_trivial", "__is_trivially_copyable",
		"__is_standard_layout", "__is_literal_type", "__has_virtual_destructor",
		"__is_constructible", "__is_nothrow_constructible", "__is_trivially_constructible",
		"__is_assignable", "__is_nothrow_assignable", "__is_trivially_assignable",
		"__is_destructible", "__is_nothrow_destructible", "__is_trivially_destructible",
		"__is_convertible", "__is_nothrow_convertible",
		"__is_integral", "__is_floating_point", "__is_arithmetic", "__is_signed", "__is_unsigned", "__is_void",
		"__is_pointer", "__is_reference", "__is_lvalue_reference", "__is_rvalue_reference", "__is_function",
		"__is_array", "__is_const", "__is_volatile", "__is_scalar", "__is_object",
		"__is_member_pointer", "__is_member_function_pointer", "__is_member_object_pointer":
		return CppBUILTIN
	case "__underlying_type", "__remove_cv", "__remove_const", "__remove_volatile", "__remove_reference_t",
		"__remove_cvref", "__remove_pointer", "__remove_extent", "__remove_all_extents", "__decay", "__add_pointer",
		"__add_lvalue_reference", "__add_rvalue_reference", "__make_signed", "__make_unsigned":
		return CppBUILTIN_TYPE
	}
	return CppNAME
}

// isFundamental reports whether t is a keyword of a fundamental type ([basic.fundamental]).
func isFundamental(t token.Kind) bool {
	switch t {
	case token.KwVoid, token.KwBool, token.KwChar, token.KwChar8, token.KwChar16, token.KwChar32, token.KwWchar,
		token.KwShort, token.KwInt, token.KwLong, token.KwSigned, token.KwUnsigned, token.KwFloat, token.KwDouble,
		token.KwInt128:
		return true
	}
	return false
}

// isTag reports whether t starts a class or enum specifier.
func isTag(t token.Kind) bool {
	return t == token.KwClass || t == token.KwStruct || t == token.KwUnion || t == token.KwEnum
}

// isComputed reports whether t starts the rule computedType.
func isComputed(t token.Kind) bool {
	return t == token.KwAuto || t == CppDECLTYPE_AUTO || t == token.KwTypeof || t == CppBUILTIN_TYPE || t == CppVA_LIST
}

func isAttribute(t token.Kind) bool {
	return t == CppATTRIBUTE || t == token.KwAttribute || t == token.KwAlignas
}

// isPointer reports whether t is a ptr-operator of one token.
func isPointer(t token.Kind) bool { return t == token.Star || t == token.Amp || t == token.AndAnd }
