// Expressions and initializers.
parser grammar Expressions;

// [expr.compound]. One rule covers every precedence: limit hides the operators that bind less than floor.
expression[level floor] returns [ast.Expr x]
    : {p.markOperand($floor)}
      ( bracedList {$x = $bracedList.n}
      | ( ( NAME {$x = p.nameExpr()}
          | (NUMBER | CHARACTER | STRING+ END | 'true' | 'false' | 'nullptr') {$x = p.literal()}
          | primary {$x = $primary.x}
          ) {p.stopIf($floor == primaryLevel)} (postfix[$x] {$x = $postfix.x} {p.countOperator()})* END
        | ('++' | '--' | '*' | '&' | '+' | '-' | '!' | '~') e=expression[unaryLevel] {$x = p.prefix($e.x)}
        | unary {$x = $unary.x}
        ) {p.limit($floor)}
        ( ( ( '.*' | '->*' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<=>' | '<' | '>' | '<=' | '>=' | '==' | '!='
            | '&' | '^' | '|' | '&&' | '||' | ','
            | '=' | '*=' | '/=' | '%=' | '+=' | '-=' | '<<=' | '>>=' | '&=' | '^=' | '|='
            ) e=expression[p.rightLevel()] {$x = p.binary($x, $e.x)}
          | '?' {p.refuseAt(token.Colon, "'?:' without its middle operand")}
            then=expression[commaLevel] ':' e=expression[assignLevel] {$x = p.conditional($x, $then.x, $e.x)}
          ) {p.countOperator()} {p.limit($floor)}
        )* END
      )
    ;

// [expr.prim], and the postfix expressions that do not start with an expression.
primary returns [ast.Expr x]
    : ( 'this' {$x = &ast.This{}}
      | '(' {p.refuseAt(token.LBrace, "statement expressions")}
        ( '...' {p.markFoldOperator()} FOLD {$x = &ast.Fold{Op: p.previous()}}
          e=expression[unaryLevel] {$x.(*ast.Fold).Right = $e.x}
        | e=expression[commaLevel] {$x = &ast.Paren{X: $e.x}} (fold[$e.x] {$x = $fold.n})?
        ) ')'
      | construction {$x = $construction.n}
      | ('static_cast' | 'dynamic_cast' | 'const_cast' | 'reinterpret_cast') castOperands {$x = $castOperands.n}
      | 'typeid' query {$x = $query.n}
      | BUILTIN '(' argumentList ')' {$x = &ast.Builtin{Name: p.text(p.start()), Args: $argumentList.list}}
      | lambda {$x = $lambda.n}
      | requiresExpression {$x = $requiresExpression.n}
      ) {p.finish($x)}
    ;

// [expr.prim.fold]
fold[ast.Expr left] returns [*ast.Fold n]
    : FOLD {$n = p.fold($left)} '...'
      {p.markFoldOperator()} (FOLD {p.requireOperator($n.Op)} expression[unaryLevel] {$n.Right = $expression.x})?
    ;

// [expr.type.conv]
construction returns [*ast.Construct n]
@init {spec := &ast.DeclSpec{}}
    : simpleType[spec] {p.finish(spec)} directInitializer {$n = &ast.Construct{Type: spec, Init: $directInitializer.n}}
    ;

castOperands returns [*ast.Cast n]
@init {keyword, outer := p.previous(), p.angle}
    : '<' {p.setAngle(p.depth)} typeId[typeSpec, abstractForm] CLOSE {p.setAngle(outer)}
      '(' expression[commaLevel] ')' {$n = &ast.Cast{Keyword: keyword, Type: $typeId.n, X: $expression.x}}
    ;

query returns [*ast.Query n]
@init {$n = &ast.Query{Keyword: p.previous()}}
    : {p.markParenType()} (TYPE '(' typeId[typeSpec, abstractForm] {$n.Type = $typeId.n} | '(' expression[commaLevel] {$n.X = $expression.x}) ')'
    ;

// [expr.post]
postfix[ast.Expr operand] returns [ast.Expr x]
    : ( arguments {$x = &ast.Call{Fn: $operand, Args: $arguments.list}}
      | '[' expression[listLevel] ']' {$x = &ast.Index{X: $operand, Index: $expression.x}}
      | ('.' | '->') {p.foldMember($operand)} NAME {$x = &ast.Member{X: $operand, Arrow: p.kind(p.start()) == token.Arrow, Name: p.name}}
      | ('++' | '--') {$x = &ast.Unary{Op: p.previous(), Postfix: true, X: $operand}}
      ) {p.finishFrom($operand, $x)}
    ;

// [expr.unary], [expr.cast], [expr.throw]
unary returns [ast.Expr x]
    : ( CAST '(' typeId[typeSpec, abstractForm] ')'
        e=expression[p.castLevel()] {$x = &ast.Cast{Keyword: token.LParen, Type: $typeId.n, X: $e.x}}
      | ('sizeof' | 'alignof') {p.markParenType()}
        ( '...' '(' NAME {$x = &ast.SizeofPack{Ident: p.ident()}} ')'
        | TYPE '(' typeId[typeSpec, abstractForm] ')' {$x = &ast.Query{Keyword: p.kind(p.start()), Type: $typeId.n}}
        | e=expression[unaryLevel] {$x = &ast.Query{Keyword: p.kind(p.start()), X: $e.x}}
        )
      | 'noexcept' '(' e=expression[commaLevel] ')' {$x = &ast.Query{Keyword: token.KwNoexcept, X: $e.x}}
      | '::'? (allocation[p.start() != p.pos] {$x = $allocation.n} | deallocation[p.start() != p.pos] {$x = $deallocation.n})
      | reflection {$x = $reflection.n}
      | 'throw' {$x = &ast.Throw{}} {p.unlessAtEnd()} (MORE e=expression[assignLevel] {$x = &ast.Throw{X: $e.x}})? END
      ) {p.finish($x)}
    ;

// [expr.reflect]
reflection returns [*ast.Reflect n]
    : '^' {p.requireSecondCaret()} '^' {$n = &ast.Reflect{}} {p.markReflected()}
      ('::' | NAME {$n.Name = p.name} | TYPE typeId[typeSpec, abstractForm] {$n.Type = $typeId.n})
    ;

// [expr.new]
allocation[bool global] returns [*ast.New n]
    : 'new' {$n = &ast.New{Global: $global}}
      {p.markPlacement()} (PLACEMENT arguments {$n.Placement = $arguments.list})?
      {p.unless(token.LParen)} (MORE typeId[typeSpec, newForm] | '(' typeId[typeSpec, abstractForm] ')') {$n.Type = $typeId.n}
      (directInitializer {$n.Init = $directInitializer.n})? END
    ;

// [expr.delete]
deallocation[bool global] returns [*ast.Delete n]
    : 'delete' {$n = &ast.Delete{Global: $global}}
      {p.markIf(p.at(token.LBracket, token.RBracket), CppMORE)} (MORE '[' ']' {$n.Array = true})?
      expression[unaryLevel] {$n.X = $expression.x}
    ;

// [expr.prim.lambda]
lambda returns [*ast.Lambda n] locals [attrList attrs]
@init {op, outer := &ast.DeclOp{Kind: ast.FunctionOp}, p.enterLambda()}
    : '[' {$n = &ast.Lambda{Func: op}} {p.unless(token.RBracket)} (MORE capture[$n] (',' capture[$n])*)? ']'
      (templateParameters {$n.Head = $templateParameters.n})? attributes[&$attrs]? END
      {op.Begin = p.pos} parameters[op]?
      ( ('mutable' | 'constexpr' | 'consteval') {$n.Flags = p.addFlag($n.Flags)}
      | 'static' {p.refuse("static lambdas")}
      | exceptionSpecification[op]
      | attributes[&$attrs]
      )*
      ('->' typeId[typeSpec, abstractForm] {op.Trailing = $typeId.n})? {op.End = max(op.Begin, p.last)}
      (requiresClause {$n.Requires = $requiresClause.x})?
      block {$n.Body = &ast.FunctionBody{Span: $block.n.Span, Block: $block.n}} {p.leaveLambda(outer)}
    ;

// [expr.prim.lambda.capture]
capture[*ast.Lambda of]
@init {n := &ast.Capture{}}
    : {p.markIf(p.atCaptureDefault($of), CppMORE)}
      ( MORE ('&' | '=') {$of.Default = p.previous()}
      | ( 'this' {n.This, n.ByRef = true, true}
        | '*' 'this' {n.This = true}
        | ('&' {n.ByRef = true})? ('...' {n.Expand = true})? NAME {n.Ident = p.ident()}
          ('...' {n.Expand = true} | initializer {n.Init = $initializer.n})?
        ) END {p.addCapture($of, n)}
      )
    ;

// [dcl.init.general]
initializer returns [*ast.Initializer n]
    : '=' expression[clauseLevel] {$n = p.newInitializer(ast.CopyInit, $expression.x)}
    | directInitializer {$n = $directInitializer.n}
    ;

directInitializer returns [*ast.Initializer n]
    : arguments {$n = &ast.Initializer{Span: p.span(), Kind: ast.ParenInit, Args: $arguments.list}}
    | bracedList {$n = p.newInitializer(ast.BraceInit, $bracedList.n)}
    ;

arguments returns [exprList list]
    : '(' {p.unless(token.RParen)}
      ( MORE e=expression[clauseLevel] {$list = append($list, $e.x)} ('...' {p.expandLast($list)})?
        (',' e=expression[clauseLevel] {$list = append($list, $e.x)} ('...' {p.expandLast($list)})?)*
      )? ')'
    ;

bracedList returns [*ast.InitList n]
    : '{' {$n = &ast.InitList{}} {p.markElement()}
      ( MORE
        ( designated {$n.Elems = append($n.Elems, $designated.n)}
        | expression[clauseLevel] {$n.Elems = append($n.Elems, $expression.x)} ('...' {p.expandLast($n.Elems)})?
        ) (',' {p.markElement()})?
      )* '}' {p.finish($n)}
    ;

designated returns [*ast.Designated n]
    : '.' NAME {$n = &ast.Designated{Ident: p.ident()}}
      ('=' expression[clauseLevel] {$n.X = $expression.x} | bracedList {$n.X, $n.Direct = $bracedList.n, true}) {p.finish($n)}
    ;
