// Template heads and arguments, concepts and constraints.
parser grammar Templates;

// [temp.pre]. The parameters stay declared; the caller ends their scope.
templateHead returns [*ast.TemplateHead n]
    : 'template' templateParameters {$n = $templateParameters.n} {p.finish($n)}
    ;

templateParameters returns [*ast.TemplateHead n]
@init {outer := p.angle}
    : '<' {$n = &ast.TemplateHead{}} {p.setAngle(p.depth)} {p.unless(CppCLOSE)}
      (MORE templateParameter[$n] (',' templateParameter[$n])*)?
      CLOSE {p.setAngle(outer)}
      (requiresClause {$n.Requires = $requiresClause.x})? END {p.finish($n)}
    ;

// [temp.param]
templateParameter[*ast.TemplateHead head]
@init {n, scope := &ast.TemplateParam{}, p.openScope()}
    : {p.markTemplateParameter()}
      ( ( TYPE {p.unfold()} ('class' | 'typename')
        | templateHead {n.Head = $templateHead.n} {p.unfold()} ('class' | 'typename')
        | CONCEPT_NAME {n.Constraint = p.name}
        )
        ('...' {n.Pack = true})? (NAME {n.Ident = p.ident()})?
        ('=' typeId[typeSpec, abstractForm] {n.Default = typeArgument($typeId.n)})?
      | DECLARATION parameter {n.Value = $parameter.n}
        ('=' expression[clauseLevel] {n.Default = valueArgument($expression.x)})?
      ) END {p.closeScope(scope)} {p.addTemplateParameter($head, n)}
    ;

// [temp.names]
templateArguments[*ast.NamePart part]
@init {outer := p.angle}
    : '<' {$part.HasArgs = true} {p.setAngle(p.depth)} {p.unless(CppCLOSE)}
      (MORE argumentList {$part.Args = $argumentList.list})?
      CLOSE {p.setAngle(outer)}
    ;

argumentList returns [argList list]
    : a=argument {$list = append($list, $a.n)} (',' a=argument {$list = append($list, $a.n)})* END
    ;

// [temp.arg.general]: what can be a type is one.
argument returns [*ast.TemplateArg n]
    : {p.markTypeArgument()}
      ( TYPE typeId[typeSpec, abstractForm] {$n = typeArgument($typeId.n)}
      | expression[clauseLevel] {$n = valueArgument($expression.x)}
      ) ('...' {$n.Expand = true})? END
    ;

// [temp.explicit]
explicitInstantiation returns [*ast.ExplicitInstantiation n]
@init {$n = &ast.ExplicitInstantiation{}}
    : ('extern' {$n.Extern = true})? 'template' simpleDeclaration[nil] {$n.Decl = $simpleDeclaration.n}
    ;

// [temp.concept]
conceptDefinition returns [*ast.ConceptDecl n] locals [attrList attrs]
    : 'concept' NAME {$n = &ast.ConceptDecl{Name: p.identPart()}} attributes[&$attrs]?
      '=' expression[orLevel] ';' {$n.Constraint = $expression.x}
    ;

// [temp.pre]: the operands are primary expressions.
requiresClause returns [ast.Expr x]
    : 'requires' c=conjunction {$x = $c.x} ('||' c=conjunction {$x = p.binary($x, $c.x)})* END
    ;

conjunction returns [ast.Expr x]
    : e=expression[primaryLevel] {$x = $e.x} ('&&' e=expression[primaryLevel] {$x = p.binary($x, $e.x)})* END
    ;

// [expr.prim.req]
requiresExpression returns [*ast.Requires n]
@init {op, outer := &ast.DeclOp{}, p.enterLambda()}
    : 'requires' parameters[op]? {$n = &ast.Requires{Params: op.Params}}
      '{' {p.mark(CppMORE)}
      (MORE requirement {$n.Requirements = append($n.Requirements, $requirement.n)} {p.unless(token.RBrace)})+
      '}' {p.leaveLambda(outer)}
    ;

requirement returns [*ast.Requirement n]
@init {$n = &ast.Requirement{}}
    : {p.markRequirement()}
      ( TYPE name[typeUse] {$n.Type = $name.n}
      | 'requires' expression[orLevel] {$n.X, $n.Nested = $expression.x, true}
      | '{' expression[commaLevel] '}' {$n.X = $expression.x}
        ('noexcept' {$n.Noexcept = true})? ('->' name[typeUse] {$n.Constraint = $name.n})?
      | MORE expression[commaLevel] {$n.X = $expression.x}
      ) ';' {p.finish($n)}
    ;
