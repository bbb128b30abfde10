// Declaration specifiers, classes, enumerations and attributes.
parser grammar Specifiers;

// [dcl.spec]
specifiers[attrList attrs, specUse use] returns [*ast.DeclSpec n]
@init {$n = &ast.DeclSpec{Attrs: $attrs}}
    : {p.markSpecifier($n, $use)}
      ( ( ( 'const' | 'volatile' | 'static' | 'extern' | 'mutable' | 'register' | 'thread_local' | 'typedef'
          | 'inline' | 'virtual' | 'friend' | 'constexpr' | 'consteval' | 'constinit'
          ) {$n.Flags = p.addFlag($n.Flags)}
        | 'explicit' {$n.Flags = p.addFlag($n.Flags)} ('(' expression[conditionalLevel] ')' {$n.ExplicitIf = $expression.x})? END
        | simpleType[$n]
        | classSpecifier[$use] {$n.Type = $classSpecifier.n}
        | enumSpecifier[$use] {$n.Type = $enumSpecifier.n}
        | attributes[&$n.Attrs]
        ) {p.markSpecifier($n, $use)}
      )* END {p.finishSpecifiers($n, $use)}
    ;

// [dcl.type.simple]
simpleType[*ast.DeclSpec spec]
    : ( 'void' | 'bool' | 'char' | 'char8_t' | 'char16_t' | 'char32_t' | 'wchar_t' | 'short' | 'int' | 'long'
      | 'signed' | 'unsigned' | 'float' | 'double' | '__int128'
      ) {$spec.Keywords = append($spec.Keywords, p.previous())}
    | TYPE_NAME {$spec.Type = namedType(p.name)}
    | computedType {$spec.Type = $computedType.n}
    ;

computedType returns [ast.Node n]
@init {var constraint *ast.Name}
    : ( (CONCEPT_NAME {constraint = p.name})?
        ('auto' {$n = &ast.AutoSpec{Constraint: constraint}} | DECLTYPE_AUTO {$n = &ast.AutoSpec{Decltype: true, Constraint: constraint}})
      | '__typeof__' query {$n = &ast.DecltypeSpec{Typeof: true, Type: $query.n.Type, X: $query.n.X}}
      | BUILTIN_TYPE '(' argumentList ')' {$n = &ast.BuiltinType{Name: p.text(p.start()), Args: $argumentList.list}}
      | VA_LIST {$n = &ast.BuiltinType{Name: p.text(p.start())}}
      ) {p.finish($n)}
    ;

// [class.pre], [dcl.type.elab]
classSpecifier[specUse use] returns [*ast.ClassSpec n]
@init {outer := p.within}
    : ('class' | 'struct' | 'union') {$n = &ast.ClassSpec{Key: p.previous()}} attributes[&$n.Attrs]?
      (name[typeUse] {$n.Name = $name.n})? {p.markClassDefinition($n.Name, $use)}
      ( BODY {p.markContextual()} (FINAL {$n.Final = true})?
        (':' baseSpecifier[$n] (',' baseSpecifier[$n])*)?
        '{' {$n.Body = p.skipBody()} '}' {p.stopIf(p.cur != token.KwAttribute)} attributes[&$n.Attrs]?
      )? END {p.within = outer} {p.finishTag($n, $n.Name, $n.Body)}
    ;

// [class.derived.general]
baseSpecifier[*ast.ClassSpec of] locals [attrList attrs]
@init {n := &ast.BaseSpec{}}
    : attributes[&$attrs]?
      ( 'virtual' {n.Virtual = true} (('public' | 'protected' | 'private') {n.Access = p.previous()})?
      | ('public' | 'protected' | 'private') {n.Access = p.previous()} ('virtual' {n.Virtual = true})?
      )?
      name[typeUse] {n.Name = $name.n} ('...' {n.Expand = true})? {p.finish(n)} {$of.Bases = append($of.Bases, n)}
    ;

// [dcl.enum]
enumSpecifier[specUse use] returns [*ast.EnumSpec n]
    : 'enum' {$n = &ast.EnumSpec{}} (('class' | 'struct') {$n.Scoped = true})? attributes[&$n.Attrs]?
      (name[typeUse] {$n.Name = $name.n})? {p.markEnumDefinition($n.Name, $use)}
      ( BODY (':' typeId[typeSpec, bareForm] {$n.Base = $typeId.n})?
        ('{' {$n.Body = p.skipBody()} '}' {p.stopIf(p.cur != token.KwAttribute)} attributes[&$n.Attrs]?)?
      )? END {p.finishTag($n, $n.Name, $n.Body)}
    ;

// [dcl.attr.grammar], and GNU's form.
attributes[*attrList list]
@init {var scope string}
    : ( ATTRIBUTE '[' {scope = ""} ('using' {p.markWord()} WORD {scope = p.word()} ':')? attributeList[$list, scope] ']' ']'
      | '__attribute__' '(' '(' attributeList[$list, "gnu"] ')' ')'
      | alignment {*$list = append(*$list, $alignment.n)}
      )+ END
    ;

alignment returns [*ast.Attribute n]
    : 'alignas' '(' argument ')' {$n = &ast.Attribute{Span: p.span(), Name: "alignas", Args: $argument.n.Span, Align: $argument.n}}
    ;

attributeList[*attrList list, string scope]
    : {p.markWord()} attribute[$list, $scope]? (',' {p.markWord()} attribute[$list, $scope]?)*
    ;

attribute[*attrList list, string scope]
@init {n := &ast.Attribute{Scope: $scope}}
    : WORD {n.Name = p.word()} {p.unfold()} ('::' {p.markWord()} WORD {n.Scope, n.Name = n.Name, p.word()})?
      ( '(' {p.markIf(n.Scope == "gnu" && n.Name == "aligned" && p.cur != token.RParen, CppMORE)}
        (MORE argument {n.Args, n.Align = $argument.n.Span, $argument.n})? {p.skipAttributeArguments(n)} ')'
      )? '...'? {p.finish(n)} {*$list = append(*$list, n)}
    ;
