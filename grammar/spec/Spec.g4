// The spec language of docs/language.md.
//
// The reader in compiler/spec/syntax stands between this lexer and this parser. It drops line ends
// inside brackets, and hands over one statement at a time. Only brackets recurse, so its count of
// them bounds the parser's stack; every other chain is a flat loop.
grammar Spec;

// Items of a list or entries of a map that the reader has read already, which keeps long tables cheap.
tokens { FOLDED }

statement   : (LET NAME ASSIGN expr | EMIT? expr (WITHIN expr)?) EOF ;
lone        : expr EOF ;
someItems   : item (COMMA item)* EOF ;
someEntries : entry (COMMA entry)* EOF ;

expr        : disjunction (IF disjunction ELSE disjunction)* ;
disjunction : conjunction (OR conjunction)* ;
conjunction : comparison (AND comparison)* ;
comparison  : NOT* sum (COMPARE sum)* ;
sum         : product ((PLUS | MINUS) product)* ;
product     : power (TIMES power)* ;
power       : signed (POWER signed)* ; // a sign covers all the powers to its right
signed      : (PLUS | MINUS)* atom (LBRACKET expr RBRACKET)* ;

atom
    : NUMBER
    | STRING
    | TRUTH
    | NAME (LPAREN (argument (COMMA argument)* COMMA?)? RPAREN)?
    | LPAREN expr RPAREN
    | LBRACKET (item (clause+ | (COMMA item)*) COMMA?)? RBRACKET
    | LBRACE (entry (clause+ | (COMMA entry)*) COMMA?)? RBRACE
    ;

argument : (NAME ASSIGN)? expr ;
item     : FOLDED | expr ;
entry    : FOLDED | expr COLON expr ;
clause   : FOR NAME IN sum (RANGE sum)? (IF disjunction)? ;

LET      : 'let' ;
EMIT     : 'emit' ;
WITHIN   : 'within' ;
FOR      : 'for' ;
IN       : 'in' ;
IF       : 'if' ;
ELSE     : 'else' ;
AND      : 'and' ;
OR       : 'or' ;
NOT      : 'not' ;
TRUTH    : 'true' | 'false' ;

LPAREN   : '(' ;
RPAREN   : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
LBRACE   : '{' ;
RBRACE   : '}' ;
COMMA    : ',' ;
COLON    : ':' ;
ASSIGN   : '=' ;
RANGE    : '..' ;
PLUS     : '+' ;
MINUS    : '-' | '\u2212' ;
TIMES    : [*@/%] ;
POWER    : '^' | '**' ;
COMPARE  : [<>] '='? | '==' | '!=' ;

// In 0..n the reader gives the first point back.
NUMBER   : (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [+-]? DIGITS)? [ij]? ;
STRING   : '"' ('\\' ~[\n] | ~["\\\n])* '"' ;
NAME     : LETTER (LETTER | [0-9])* ;

END      : [\n;] ;
BLANK    : ([ \t\r\f\u00A0]+ | '#' ~[\n]*) -> skip ;
STRAY    : . ;

fragment DIGITS : [0-9]+ ;
fragment LETTER : [a-zA-Z_\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F\u0386-\u03FF] ;
