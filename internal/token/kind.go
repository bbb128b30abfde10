package token

// Kind is the lexical class of a token.
type Kind uint8

// The kinds. Alternative spellings (and, <%, __inline__) get the kind of the usual one.
const (
	EOF Kind = iota
	Ident
	Number // any preprocessing number, with its suffix
	Char   // with its prefix and suffix
	String // one literal with its prefix and suffix; adjacent ones stay apart

	LParen
	RParen
	LBracket
	RBracket
	LBrace
	RBrace
	Semi
	Colon
	Scope
	Comma
	Question
	Ellipsis
	Dot
	DotStar
	Arrow
	ArrowStar
	Tilde
	Not
	Plus
	Minus
	Star
	Slash
	Percent
	Caret
	Amp
	Pipe
	Shl
	Shr
	Assign
	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	PercentAssign
	CaretAssign
	AmpAssign
	PipeAssign
	ShlAssign
	ShrAssign
	Equal
	NotEqual
	Less
	Greater
	LessEqual
	GreaterEqual
	Spaceship
	AndAnd
	OrOr
	Inc
	Dec
	Hash
	HashHash

	KwAlignas
	KwAlignof
	KwAsm
	KwAuto
	KwBool
	KwBreak
	KwCase
	KwCatch
	KwChar
	KwChar8
	KwChar16
	KwChar32
	KwClass
	KwConcept
	KwConst
	KwConsteval
	KwConstexpr
	KwConstinit
	KwConstCast
	KwContinue
	KwCoAwait
	KwCoReturn
	KwCoYield
	KwDecltype
	KwDefault
	KwDelete
	KwDo
	KwDouble
	KwDynamicCast
	KwElse
	KwEnum
	KwExplicit
	KwExport
	KwExtern
	KwFalse
	KwFloat
	KwFor
	KwFriend
	KwGoto
	KwIf
	KwInline
	KwInt
	KwLong
	KwMutable
	KwNamespace
	KwNew
	KwNoexcept
	KwNullptr
	KwOperator
	KwPrivate
	KwProtected
	KwPublic
	KwRegister
	KwReinterpretCast
	KwRequires
	KwReturn
	KwShort
	KwSigned
	KwSizeof
	KwStatic
	KwStaticAssert
	KwStaticCast
	KwStruct
	KwSwitch
	KwTemplate
	KwThis
	KwThreadLocal
	KwThrow
	KwTrue
	KwTry
	KwTypedef
	KwTypeid
	KwTypename
	KwUnion
	KwUnsigned
	KwUsing
	KwVirtual
	KwVoid
	KwVolatile
	KwWchar
	KwWhile
	KwAttribute
	KwRestrict
	KwTypeof
	KwExtension
	KwInt128

	NumKinds
)

var spellings = [NumKinds]string{
	EOF: "end of file", Ident: "identifier", Number: "number", Char: "character literal", String: "string literal",
	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]",
	LBrace: "{", RBrace: "}", Semi: ";", Colon: ":",
	Scope: "::", Comma: ",", Question: "?", Ellipsis: "...",
	Dot: ".", DotStar: ".*", Arrow: "->", ArrowStar: "->*",
	Tilde: "~", Not: "!", Plus: "+", Minus: "-",
	Star: "*", Slash: "/", Percent: "%", Caret: "^",
	Amp: "&", Pipe: "|", Shl: "<<", Shr: ">>",
	Assign: "=", PlusAssign: "+=", MinusAssign: "-=", StarAssign: "*=",
	SlashAssign: "/=", PercentAssign: "%=", CaretAssign: "^=", AmpAssign: "&=",
	PipeAssign: "|=", ShlAssign: "<<=", ShrAssign: ">>=", Equal: "==",
	NotEqual: "!=", Less: "<", Greater: ">", LessEqual: "<=",
	GreaterEqual: ">=", Spaceship: "<=>", AndAnd: "&&", OrOr: "||",
	Inc: "++", Dec: "--", Hash: "#", HashHash: "##",
	KwAlignas: "alignas", KwAlignof: "alignof", KwAsm: "asm", KwAuto: "auto",
	KwBool: "bool", KwBreak: "break", KwCase: "case", KwCatch: "catch",
	KwChar: "char", KwChar8: "char8_t", KwChar16: "char16_t", KwChar32: "char32_t",
	KwClass: "class", KwConcept: "concept", KwConst: "const", KwConsteval: "consteval",
	KwConstexpr: "constexpr", KwConstinit: "constinit", KwConstCast: "const_cast", KwContinue: "continue",
	KwCoAwait: "co_await", KwCoReturn: "co_return", KwCoYield: "co_yield", KwDecltype: "decltype",
	KwDefault: "default", KwDelete: "delete", KwDo: "do", KwDouble: "double",
	KwDynamicCast: "dynamic_cast", KwElse: "else", KwEnum: "enum", KwExplicit: "explicit",
	KwExport: "export", KwExtern: "extern", KwFalse: "false", KwFloat: "float",
	KwFor: "for", KwFriend: "friend", KwGoto: "goto", KwIf: "if",
	KwInline: "inline", KwInt: "int", KwLong: "long", KwMutable: "mutable",
	KwNamespace: "namespace", KwNew: "new", KwNoexcept: "noexcept", KwNullptr: "nullptr",
	KwOperator: "operator", KwPrivate: "private", KwProtected: "protected", KwPublic: "public",
	KwRegister: "register", KwReinterpretCast: "reinterpret_cast", KwRequires: "requires", KwReturn: "return",
	KwShort: "short", KwSigned: "signed", KwSizeof: "sizeof", KwStatic: "static",
	KwStaticAssert: "static_assert", KwStaticCast: "static_cast", KwStruct: "struct", KwSwitch: "switch",
	KwTemplate: "template", KwThis: "this", KwThreadLocal: "thread_local", KwThrow: "throw",
	KwTrue: "true", KwTry: "try", KwTypedef: "typedef", KwTypeid: "typeid",
	KwTypename: "typename", KwUnion: "union", KwUnsigned: "unsigned", KwUsing: "using",
	KwVirtual: "virtual", KwVoid: "void", KwVolatile: "volatile", KwWchar: "wchar_t",
	KwWhile: "while", KwAttribute: "__attribute__", KwRestrict: "__restrict", KwTypeof: "__typeof__",
	KwExtension: "__extension__", KwInt128: "__int128",
}

func (k Kind) String() string { return spellings[k] }

// IsKeyword reports whether k is a keyword.
func (k Kind) IsKeyword() bool { return k >= KwAlignas && k < NumKinds }
