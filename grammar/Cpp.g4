// The grammar of C++20. It is LL(1) over the tokens that our stream presents; README.md has the conventions.
// This file holds the marker tokens and the rules at which a parse starts.
parser grammar Cpp;

options { tokenVocab = Kinds; superClass = base; }

import Names, Expressions, Statements, Specifiers, Declarators, Declarations, Templates;

tokens {
    // Tokens that take no room.
    END,            // matches anywhere; it ends a greedy loop or option
    MORE,           // the optional part is present
    DECLARATION,    // a simple declaration follows
    TYPE,           // a type-id follows, perhaps in parentheses
    CAST,           // the "(" starts a cast
    PLACEMENT,      // the "(" opens the placement arguments of a new-expression
    INIT,           // an init-statement follows
    RANGE,          // a for-range-declaration follows
    ARGUMENTS,      // the "<" opens template arguments
    NESTED,         // the "(" encloses a declarator
    BINDINGS,       // the "[" opens the names of a structured binding
    BODY,           // the definition of a function, class or enumeration follows
    DEFERRED,       // the initializer is parsed once its class is complete
    ALIAS,          // an alias declaration follows
    ACCESS,         // an access declaration follows
    INSTANTIATION,  // an explicit instantiation follows

    // Tokens that stand for one or more tokens of the unit.
    TYPE_NAME, CONCEPT_NAME, CLASS_OF_MEMBER,
    QUALIFIER,      // the "::" between two parts of a name
    LABEL, WORD, FINAL, OVERRIDE,
    CLOSE,          // the ">" that closes a template's list
    FOLD,           // the operator before the "..." of a fold expression
    ATTRIBUTE,      // the first "[" of "[["
    LINKAGE,        // "extern" before a string
    INLINE,         // "inline" before "namespace"
    DEFAULTED, DELETED,
    DECLTYPE_AUTO, BUILTIN, BUILTIN_TYPE, VA_LIST,
    FOREIGN         // a word of an extension that no rule accepts
}

@header {
import (
    "unplus/internal/ast"
    "unplus/internal/token"
)
}

// [dcl.pre], [class.mem.general]
declaration returns [ast.Node n] locals [attrList attrs]
    : attributes[&$attrs]? END {p.markDeclaration()}
      ( DECLARATION simpleDeclaration[$attrs] {$n = $simpleDeclaration.n}
      | ';' {$n = &ast.SimpleDecl{}}
      | namespaceDeclaration {$n = $namespaceDeclaration.n}
      | usingDeclaration {$n = $usingDeclaration.n}
      | staticAssert {$n = $staticAssert.n}
      | linkage {$n = $linkage.n}
      | templateHead {$n = $templateHead.n}
      | conceptDefinition {$n = $conceptDefinition.n}
      | INSTANTIATION explicitInstantiation {$n = $explicitInstantiation.n}
      | ('public' | 'protected' | 'private') {$n = &ast.AccessDecl{Access: p.previous()}} ':'
      | ACCESS name[typeUse] ';' {$n = &ast.UsingDecl{Names: []*ast.Name{$name.n}, Expand: []bool{false}}}
      ) {p.finish($n)}
    ;

// [dcl.enum]
enumerator returns [*ast.Enumerator n] locals [attrList attrs]
    : NAME {$n = &ast.Enumerator{Ident: p.ident()}} attributes[&$attrs]?
      ('=' expression[conditionalLevel] {$n.Value = $expression.x})?
      {p.unless(token.EOF)} (MORE ',')? END {p.finish($n)}
    ;

// [class.base.init]
memberInitializer returns [*ast.MemberInit n]
    : name[typeUse] directInitializer {$n = &ast.MemberInit{Name: $name.n, Init: $directInitializer.n}}
      ('...' {$n.Expand = true})?
      {p.unless(token.EOF)} (MORE ',' {p.requireMore("identifier")})? END {p.finish($n)}
    ;
