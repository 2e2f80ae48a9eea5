// The part of OpenQASM 2 and 3 that describes a fixed circuit.
// The reader asks for one statement at a time, so that a long program never becomes one tree.
grammar Qasm;

statement
    : 'OPENQASM' number=(Integer | Real) ';'                          # version
    | 'include' Text ';'                                              # include
    | kind=('qubit' | 'bit') size? Name ('=' 'measure' operand)? ';'  # register
    | kind=('qreg' | 'creg') Name size? ';'                           # oldRegister
    | 'const'? scalar Name '=' sum ';'                                # constant
    | 'gate' Name ('(' angles=names? ')')? qubits=names block         # definition
    | 'for' scalar? Name 'in' ('[' span ']' | set) (block | statement) # loop
    | 'measure' from=operand ('->' into=operand)? ';'                 # measure
    | into=operand '=' 'measure' from=operand ';'                     # assignment
    | 'reset' operands ';'                                            # reset
    | 'barrier' operands? ';'                                         # barrier
    | modifier* Name ('(' sums? ')')? operands? ';'                   # call
    ;

block    : '{' statement* '}' ;
scalar   : kind=('int' | 'uint' | 'float' | 'angle') size? ;
size     : '[' sum ']' ;
names    : Name (',' Name)* ','? ;
modifier : kind=('ctrl' | 'negctrl' | 'inv' | 'pow') ('(' sum ')')? '@' ;

operands : operand (',' operand)* ','? ;
operand  : Name ('[' (span | set) ']')? | Physical ;
set      : '{' sums '}' ;
// One index, first:last or first:step:last.
span     : first=sum rest? | rest ;
rest     : ':' second=sum? (':' third=sum)? ;

sums     : sum (',' sum)* ','? ;
sum      : product (operators+=('+' | '-') product)* ;
product  : factor (operators+=('*' | '/' | '%') factor)* ;
factor   : sign=('+' | '-') factor | atom (power=('**' | '^') factor)? ;
atom     : number=(Integer | Real) | Name ('(' sum ')')? | scalar '(' sum ')' | '(' sum ')' ;

Semicolon : ';' ;
Integer   : Digits | '0' [xX] [0-9a-fA-F_]+ | '0' [bB] [01_]+ | '0o' [0-7_]+ ;
Real      : (Digits '.' Digits? | '.' Digits) Exponent? | Digits Exponent ;
Name      : Letter (Letter | [0-9])* ;
Physical  : '$' [0-9]+ ;
Text      : '"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'' ;
Space     : [ \t\r\n\u00A0\uFEFF]+ -> skip ;
Comment   : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
// Whatever else there is reaches the parser, which reports it.
Stray     : . ;

fragment Digits   : [0-9] ('_'? [0-9])* ;
fragment Exponent : [eE] [+-]? Digits ;
fragment Letter   : [A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u2100-\u214F\u3040-\uD7FF] ;
