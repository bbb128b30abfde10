// Statements.
parser grammar Statements;

// [stmt.pre]
statement returns [ast.Node n] locals [attrList attrs]
    : attributes[&$attrs]? END {p.markStatement()}
      ( block {$n = $block.n}
      | ( DECLARATION simpleDeclaration[$attrs] {$n = $simpleDeclaration.n}
        | MORE expression[commaLevel] ';' {$n = &ast.ExprStmt{X: $expression.x, Attrs: $attrs}}
        | ';' {$n = &ast.ExprStmt{Attrs: $attrs}}
        | 'return' {p.unless(token.Semi)}
          (';' {$n = &ast.ReturnStmt{}} | MORE expression[listLevel] ';' {$n = &ast.ReturnStmt{X: $expression.x}})
        | ('break' | 'continue') {$n = &ast.JumpStmt{Keyword: p.previous()}} ';'
        | 'goto' {p.refuseAt(token.Star, "computed goto")} NAME {$n = &ast.JumpStmt{Keyword: token.KwGoto, Label: p.ident()}} ';'
        | ifStatement {$n = $ifStatement.n}
        | forStatement {$n = $forStatement.n}
        | labeledStatement {$n = $labeledStatement.n}
        | otherStatement {$n = $otherStatement.n}
        ) {p.finish($n)}
      )
    ;

otherStatement returns [ast.Node n]
@init {scope := p.openScope()}
    : 'while' '(' condition ')' statement {$n = &ast.WhileStmt{Cond: $condition.n, Body: $statement.n}} {p.closeScope(scope)}
    | 'do' statement {p.closeScope(scope)} 'while' '(' expression[commaLevel] ')' ';'
      {$n = &ast.DoStmt{Body: $statement.n, Cond: $expression.x}}
    | 'switch' '(' initStatement condition ')' statement {p.closeScope(scope)}
      {$n = &ast.SwitchStmt{Init: $initStatement.n, Cond: $condition.n, Body: $statement.n}}
    | 'try' block handlers {$n = &ast.TryStmt{Block: $block.n, Handlers: $handlers.list}}
    | usingDeclaration {$n = $usingDeclaration.n}
    | namespaceDeclaration {$n = $namespaceDeclaration.n}
    | staticAssert {$n = $staticAssert.n}
    ;

// [stmt.block]
block returns [*ast.Block n]
    : '{' {$n = &ast.Block{Body: p.skipBody()}} '}' {$n.Span = p.span()}
    ;

// [stmt.label]
labeledStatement returns [*ast.LabeledStmt n]
@init {$n = &ast.LabeledStmt{}}
    : ( LABEL {$n.Label = p.ident()}
      | 'case' expression[conditionalLevel] {$n.Value = $expression.x} {p.refuseAt(token.Ellipsis, "case ranges")}
      | 'default'
      ) ':' {p.unless(token.EOF)} (MORE statement {$n.Stmt = $statement.n})? END
    ;

// [stmt.if]
ifStatement returns [*ast.IfStmt n]
@init {outer, inner := p.openScope(), 0}
    : 'if' {$n = &ast.IfStmt{}} {p.refuseConstevalIf()} ('constexpr' {$n.Constexpr = true})?
      '(' initStatement condition ')' {$n.Init, $n.Cond, inner = $initStatement.n, $condition.n, p.openScope()}
      s=statement {$n.Then = $s.n} {p.closeScope(inner)}
      ('else' s=statement {$n.Else = $s.n})? END {p.closeScope(outer)}
    ;

// [stmt.for], [stmt.ranged], [stmt.expand]
forStatement returns [ast.Node n]
@init {scope := p.openScope()}
    : ('template' {p.requireReflection("'template for'")})? 'for' '(' initStatement {p.markRange($initStatement.n)}
      ( RANGE rangeLoop[$initStatement.n] {$n, $rangeLoop.n.Expansion = $rangeLoop.n, p.kind(p.start()) == token.KwTemplate}
      | MORE countedLoop[$initStatement.n] {$n = $countedLoop.n}
      ) {p.closeScope(scope)}
    ;

countedLoop[ast.Node first] returns [*ast.ForStmt n]
    : {$n = &ast.ForStmt{Init: unlessEmpty($first)}}
      {p.unless(token.Semi)} (MORE condition {$n.Cond = $condition.n})? ';'
      {p.unless(token.RParen)} (MORE expression[commaLevel] {$n.Post = $expression.x})? ')'
      statement {$n.Body = $statement.n}
    ;

rangeLoop[ast.Node first] returns [*ast.RangeForStmt n]
    : specifiers[nil, objectSpec] {$n = &ast.RangeForStmt{Init: unlessEmpty($first), Spec: $specifiers.n, Decl: &ast.Declarator{}}}
      declarator[$n.Spec, $n.Decl, namedForm] ':' expression[listLevel] ')' {$n.Over = $expression.x}
      {p.declare($n.Spec, $n.Decl)} {p.initializedBy($n.Decl, $n)} statement {$n.Body = $statement.n}
    ;

// The result is nil if there is no init-statement.
initStatement returns [ast.Node n]
    : {p.markInitStatement()} (INIT statement {$n = $statement.n})? END
    ;

// [stmt.pre]
condition returns [ast.Node n]
    : {p.markCondition()}
      (DECLARATION conditionDeclaration {$n = $conditionDeclaration.n} | expression[commaLevel] {$n = $expression.x})
    ;

conditionDeclaration returns [*ast.SimpleDecl n]
@init {d := newInitDeclarator()}
    : specifiers[nil, objectSpec] declarator[$specifiers.n, d.Decl, namedForm] {p.declare($specifiers.n, d.Decl)}
      {p.initializedBy(d.Decl, d)} {p.requireConditionInitializer()} initializer {d.Init, d.Span = $initializer.n, ast.Span{Begin: d.Decl.Begin, End: p.last}}
      {$n = &ast.SimpleDecl{Span: p.span(), Spec: $specifiers.n, Decls: []*ast.InitDeclarator{d}}}
    ;

// [except.pre]
handlers returns [handlerList list]
    : (handler {$list = append($list, $handler.n)})+ END
    ;

handler returns [*ast.Handler n]
@init {scope := p.openScope()}
    : 'catch' '(' {$n = &ast.Handler{}} {p.unless(token.Ellipsis)} ('...' | MORE parameter {$n.Param = $parameter.n}) ')'
      block {$n.Block = $block.n} {p.finish($n)} {p.closeScope(scope)}
    ;
