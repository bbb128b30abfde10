// Names. Other rules see a whole name as one token, which the stream makes by running nameParts.
parser grammar Names;

name[nameUse use] returns [*ast.Name n]
    : {p.foldName($use)} NAME {$n = p.name}
    ;

// [expr.prim.id], [temp.names]
nameParts[nameUse use] returns [*ast.Name n]
@init {$n = &ast.Name{Span: p.span()}}
    : {p.unfold()} ('typename' {$n.Typename = true} {p.unfold()})? ('::' {$n.Global = true})?
      namePart[$n, $use] {p.markQualifier($n)}
      (QUALIFIER {$n.Qualifier = append($n.Qualifier, $n.Last)} namePart[$n, $use] {p.markQualifier($n)})*
      END {p.finish($n)}
    ;

namePart[*ast.Name n, nameUse use]
@init {part := p.newPart($n)}
    : {p.unfold()} ('template' {part.Template = true} {p.unfold()})?
      ( NAME {part.Ident = p.ident()}
      | decltypeOperand[part] {part.Kind = ast.DecltypePart}
      | '~' {part.Kind = ast.DestructorPart} {p.unfold()} (NAME {part.Ident = p.ident()} | decltypeOperand[part])
      | '[' {p.requireReflection("a splice")} ':' expression[conditionalLevel] ':' ']'
        {part.Kind, part.Splice = ast.SplicePart, $expression.x}
      | 'operator' {outer := p.enterQualifier($n, $use)} operatorName[part] {p.within = outer}
      ) {p.finish(part)} {$n.End = p.last}
      {p.markArguments($n, $use)} (ARGUMENTS templateArguments[part] {p.finish(part)})? END
    ;

decltypeOperand[*ast.NamePart part]
    : 'decltype' '(' expression[commaLevel] ')' {$part.Decltype = $expression.x}
    ;

// [over.oper.general], [over.literal], [class.conv.fct]
operatorName[*ast.NamePart part]
    : {p.markOperatorName()}
      ( ( ('new' | 'delete') ('[' ']')? END
        | '(' ')'
        | '[' ']'
        | STRING {p.markLiteralSuffix()} WORD? END
        | '+' | '-' | '*' | '/' | '%' | '^' | '&' | '|' | '~' | '!' | '<<' | '>>' | '&&' | '||' | '++' | '--'
        | '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '^=' | '&=' | '|=' | '<<=' | '>>='
        | '==' | '!=' | '<' | '>' | '<=' | '>=' | '<=>' | ',' | '->' | '->*'
        ) {p.spellOperator($part)}
      | TYPE typeId[conversionSpec, conversionForm] {$part.Kind, $part.Type = ast.ConversionPart, $typeId.n}
      )
    ;
