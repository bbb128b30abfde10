// Declarators, type-ids and parameters.
parser grammar Declarators;

// [dcl.name]
typeId[specUse use, form shape] returns [*ast.TypeID n]
    : specifiers[nil, $use] {$n = newTypeID($specifiers.n)}
      {p.markAbstract($n.Decl, $shape)} (MORE declarator[$n.Spec, $n.Decl, $shape])? END {$n.Span = p.span()}
    ;

// [dcl.decl.general]. The pointers apply first, then the suffixes from right to left, then what is nested.
declarator[*ast.DeclSpec spec, *ast.Declarator d, form shape]
@init {var suffixes int}
    : {p.markPointer()} ((pointer[$d] | attributes[&$d.Attrs]) {p.markPointer()})* END
      {suffixes = len($d.Ops)} {p.markPack($shape)} (MORE '...' {$d.Pack = true})?
      {p.markCore($shape)}
      ( NAME {p.nameDeclarator($d, $shape)}
      | NESTED '(' declarator[$spec, $d, $shape.nested()] ')'
      | BINDINGS '[' NAME {p.addBinding($d)} (',' NAME {p.addBinding($d)})* ']'
      )? END
      {p.markSuffix($shape)}
      ( ( functionSuffix[$spec, $d] {p.insertOp($d, suffixes, $functionSuffix.op)}
        | arraySuffix {p.insertOp($d, suffixes, $arraySuffix.op)}
        | attributes[&$d.Attrs]
        ) {p.markSuffix($shape)}
      )* END {$d.Span = p.span()}
    ;

// [dcl.ptr], [dcl.ref], [dcl.mptr]
pointer[*ast.Declarator d]
@init {op := &ast.DeclOp{}}
    : ( '&' {op.Kind = ast.LValueRefOp}
      | '&&' {op.Kind = ast.RValueRefOp}
      | (CLASS_OF_MEMBER {op.Kind, op.Class = ast.MemberPointerOp, p.classOfMember()} '::')? '*'
        (('const' | 'volatile') {op.Quals = p.addFlag(op.Quals)} | attributes[&$d.Attrs])*
      ) END {op.Span = p.span()} {p.insertOp($d, len($d.Ops), op)}
    ;

// [dcl.array]
arraySuffix returns [*ast.DeclOp op]
    : '[' {$op = &ast.DeclOp{Kind: ast.ArrayOp}} {p.unless(token.RBracket)}
      (MORE expression[commaLevel] {$op.Bound = $expression.x})? ']' {$op.Span = p.span()}
    ;

// [dcl.fct]
functionSuffix[*ast.DeclSpec spec, *ast.Declarator d] returns [*ast.DeclOp op]
@init {scope := p.openScope()}
    : {$op = &ast.DeclOp{Kind: ast.FunctionOp}} parameters[$op]
      (('const' | 'volatile') {$op.Quals = p.addFlag($op.Quals)})*
      (('&' | '&&') {$op.Ref = p.previous()})?
      exceptionSpecification[$op]? attributes[&$d.Attrs]?
      ('->' {p.requirePlaceholder($spec)} typeId[typeSpec, abstractForm] {$op.Trailing = $typeId.n})?
      END {$op.Span = p.span()} {p.closeScope(scope)}
    ;

// The parameters stay declared; the caller ends their scope.
parameters[*ast.DeclOp op]
    : '(' {p.markIf(p.cur != token.RParen && p.cur != token.Ellipsis, CppMORE)}
      ( MORE a=parameter defaultArgument[$a.n]? {p.addParameter($op, $a.n)}
        (',' a=parameter defaultArgument[$a.n]? {p.addParameter($op, $a.n)})*
      )? ('...' {$op.Variadic = true})? ')'
    ;

parameter returns [*ast.Param n]
    : {p.refuseAt(token.KwThis, "explicit object parameters")} specifiers[nil, parameterSpec] {$n = newParam($specifiers.n)}
      declarator[$n.Spec, $n.Decl, eitherForm] {$n.Span = p.span()} {p.declare($n.Spec, $n.Decl)}
    ;

// [dcl.fct.default]
defaultArgument[*ast.Param n]
    : '=' {p.markIf(p.deferring, CppDEFERRED)}
      (DEFERRED {$n.Deferred = p.skipInitializer(p.start())} | expression[clauseLevel] {$n.Default = $expression.x})
      {$n.End = p.last}
    ;

// [except.spec]
exceptionSpecification[*ast.DeclOp op]
    : 'noexcept' {$op.Noexcept = true} ('(' expression[conditionalLevel] ')' {$op.NoexceptIf = $expression.x})? END
    | 'throw' '(' {p.unless(token.RParen)} (MORE argumentList {$op.Throws = true})? ')' {$op.Noexcept = !$op.Throws}
    ;
