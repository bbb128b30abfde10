// Declarations other than templates.
parser grammar Declarations;

// [dcl.pre], [dcl.fct.def.general]. After a function's body the stream supplies the semicolon.
simpleDeclaration[attrList attrs] returns [*ast.SimpleDecl n]
    : specifiers[$attrs, declarationSpec] {$n = &ast.SimpleDecl{Spec: $specifiers.n}} {p.unless(token.Semi)}
      (MORE initDeclarator[$n] (',' initDeclarator[$n])*)? {p.endDeclaration($n)} ';' {$n.Span = p.span()}
    ;

// [dcl.decl.general], [class.mem.general]
initDeclarator[*ast.SimpleDecl of]
@init {n, outer := newInitDeclarator(), p.within}
    : declarator[$of.Spec, n.Decl, p.declaredForm($of.Spec)] {p.declareMain($of.Spec, n.Decl)} {p.initializedBy(n.Decl, n)}
      {p.markContextual()}
      (declaratorTail[n] {p.markContextual()})* END
      {p.markWidth(n.Decl)} (MORE ':' expression[conditionalLevel] {n.Width = $expression.x} attributes[&n.Decl.Attrs]?)?
      {p.markInitializer($of, n.Decl)}
      ( BODY functionBody {n.Body = $functionBody.n}
      | DEFAULTED {n.Default = true}
      | DELETED {n.Delete = true}
      | DEFERRED {n.Deferred = p.skipInitializer(p.pos)}
      | initializer {n.Init = $initializer.n}
      )? END {n.Span, p.within = p.span(), outer} {$of.Decls = append($of.Decls, n)}
    ;

declaratorTail[*ast.InitDeclarator n]
@init {scope := p.openScope()}
    : OVERRIDE {$n.Override = true}
    | FINAL {$n.Final = true}
    | {p.declareParameters($n.Decl)} requiresClause {$n.Requires = $requiresClause.x} {p.closeScope(scope)}
    | 'asm' '(' STRING+ ')' {$n.AsmLabel = true}
    | attributes[&$n.Decl.Attrs]
    ;

// [dcl.fct.def.general], [except.pre]
functionBody returns [*ast.FunctionBody n]
@init {$n = &ast.FunctionBody{}}
    : 'try'? (':' {$n.Inits = p.skipMemberInitializers()})? block {$n.Block = $block.n}
      {p.markIf(p.kind(p.start()) == token.KwTry, CppMORE)} (MORE handlers {$n.Handlers = $handlers.list})?
      END {$n.Span = p.span()}
    ;

// [namespace.def], [namespace.alias]
namespaceDeclaration returns [ast.Node n] locals [attrList attrs]
@init {def, inline := &ast.NamespaceDecl{}, false}
    : (INLINE {inline = true})? 'namespace' attributes[&$attrs]? {p.markNamespaceAlias()}
      ( ALIAS NAME {$n = &ast.NamespaceAlias{Ident: p.ident()}} '=' name[typeUse] ';' {$n.(*ast.NamespaceAlias).Target = $name.n}
      | {def.Inline = []bool{inline}}
        ( NAME {def.Names = append(def.Names, p.identPart())} {p.unfold()}
          ( '::' {def.Inline = append(def.Inline, p.cur == token.KwInline)} 'inline'?
            NAME {def.Names = append(def.Names, p.identPart())} {p.unfold()}
          )* attributes[&$attrs]?
        )? '{' {def.Body = p.skipBody()} '}' {$n = def}
      )
    ;

// [namespace.udecl], [namespace.udir], [enum.udecl], [dcl.typedef]
usingDeclaration returns [ast.Node n] locals [attrList attrs]
@init {using, alias := &ast.UsingDecl{}, &ast.AliasDecl{}}
    : 'using' {p.markAlias()}
      ( 'namespace' name[typeUse] attributes[&$attrs]? {$n = &ast.UsingDirective{Name: $name.n}}
      | ALIAS NAME {alias.Name = p.identPart()} attributes[&$attrs]? '=' typeId[aliasSpec, abstractForm]
        {alias.Type = withAttributes($typeId.n, $attrs)} {$n = alias}
      | ('enum' {using.Enum = true} usingDeclarator[using] | usingDeclarator[using] (',' usingDeclarator[using])*) {$n = using}
      ) ';'
    ;

usingDeclarator[*ast.UsingDecl of]
    : name[typeUse] {$of.Names, $of.Expand = append($of.Names, $name.n), append($of.Expand, p.cur == token.Ellipsis)} '...'?
    ;

// [dcl.pre]
staticAssert returns [*ast.StaticAssert n]
    : 'static_assert' '(' expression[conditionalLevel] {$n = &ast.StaticAssert{Cond: $expression.x}}
      (',' stringLiteral {$n.Message = $stringLiteral.n})? ')' ';'
    ;

stringLiteral returns [*ast.Literal n]
    : STRING+ END {$n = p.literal()}
    ;

// [dcl.link]
linkage returns [ast.Node n]
@init {decl := &ast.LinkageDecl{}}
    : LINKAGE stringLiteral {decl.Language = p.language($stringLiteral.n)} {p.unless(token.LBrace)}
      ('{' {decl.Body = p.skipBody()} '}' {$n = decl} | MORE declaration {$n = p.withLinkage(decl, $declaration.n)})
    ;
