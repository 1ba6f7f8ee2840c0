// The words of the query language. docs/reference/queries.md describes it for users.
lexer grammar CqlLexer;

options { caseInsensitive = true; }

FIND       : 'find';
COUNT      : 'count';
SELECT     : 'select';
FROM       : 'from';
ANY        : 'any';
VERSION    : 'version';
OF         : 'of';
ARTICLE    : 'a' | 'an';
RECORD     : 'record' 's'?;
RECORDTYPE : 'recordtype' 's'?;
PROPERTY   : 'property';
PROPERTIES : 'properties';
FILE       : 'file' 's'?;
ENTITY     : 'entity' | 'entities';

WITH       : 'with' | 'where' | 'which';
HAS        : 'has' | 'have';
IS         : 'is' | 'are' | 'was' | 'were';
DOES       : 'does' | 'do';
BEEN       : 'been';
NOT        : 'not' | '!';
ISNT       : (HAS | IS | DOES) 'n\'t';
AND        : 'and' | '&';
OR         : 'or' | '|';

IN         : 'in';
NULL       : 'null';
THE        : 'the';
GREATEST   : 'greatest';
SMALLEST   : 'smallest';
REFERENCES : 'reference' 's'?;
REFERENCED : 'referenced';
TO         : 'to';
BY         : 'by';
AS         : 'as';
STORED     : 'stored';
INSERTED   : 'inserted' | 'created';
UPDATED    : 'updated';
ME         : 'me';
SOMEONE    : 'someone';
ELSE       : 'else';
BUT        : 'but';
TODAY      : 'today';
ON         : 'on';
BEFORE     : 'before';
AFTER      : 'after';
SINCE      : 'since';
UNTIL      : 'until';

OPERATOR   : ('=' | '!=' | '<' | '<=' | '>' | '>=') -> pushMode(VALUE);
LIKE       : 'like' -> pushMode(VALUE);
AT         : 'at' -> pushMode(VALUE);

ARROW      : '->';
AT_SIGN    : '@';
DOT        : '.';
COMMA      : ',';
OPEN       : '(';
CLOSE      : ')';
// One that is not closed takes all the rest, as a quote does.
REGEX      : '<<' .*? ('>>' | EOF);

QUOTED     : '\'' InSingleQuotes '\'' | '"' InDoubleQuotes '"';
// It takes all the rest, so that the search for a closing quote fails only once.
UNCLOSED   : ('\'' InSingleQuotes | '"' InDoubleQuotes) '\\'? EOF;
WORD       : WordCharacter+;
SPACE      : [\t-\r \u0085\u00A0\u2000-\u200A\u2028\u2029\u202F\u3000]+ -> skip;
UNKNOWN    : .;

fragment InSingleQuotes : ('\\' . | ~['\\])*;
fragment InDoubleQuotes : ('\\' . | ~["\\])*;
fragment WordCharacter  : ~[\t-\r \u0085\u00A0\u2000-\u200A\u2028\u2029\u202F\u3000'"().,;=<>!&|@];

// The first word of a value or path. It may hold dots, and be spelled like most keywords.
mode VALUE;

VALUE_SPACE    : SPACE -> skip;
VALUE_AND      : AND -> type(AND), popMode;
VALUE_OR       : OR -> type(OR), popMode;
VALUE_NULL     : NULL -> type(NULL), popMode;
VALUE_QUOTED   : QUOTED -> type(QUOTED), popMode;
VALUE_UNCLOSED : UNCLOSED -> type(UNCLOSED), popMode;
VALUE_WORD     : (WordCharacter | [.@])+ -> type(WORD), popMode;
VALUE_UNKNOWN  : . -> type(UNKNOWN), popMode;
