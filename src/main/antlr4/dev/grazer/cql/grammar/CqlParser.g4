// The query language. No choice has to look past the filter that it is in, so parsing takes linear time.
parser grammar CqlParser;

options { tokenVocab = CqlLexer; }

query : head versions? entities? (introducedTerm link*)? EOF;

head : FIND | COUNT | SELECT column (COMMA column)* FROM;

column : name (DOT name)*;

versions : ANY VERSION OF;

// Where a word can be read in two ways, the first way wins: "FIND A File" has a role, and "FIND A" a name.
entities
    : ARTICLE? role entityName?
    | ARTICLE? entityName
    ;

role : RECORD | RECORDTYPE | PROPERTY | PROPERTIES | FILE | ENTITY;

entityName : name | REGEX;

link : (AND | OR) term;

term : intro? condition;

introducedTerm : intro condition;

intro : WITH | DOT;

condition
    : ISNT term                          # negation
    | filler NOT term                    # negation
    | filler OPEN term link* CLOSE       # group
    | filler filter                      # single
    ;

// Words that make a sentence of a filter, and mean nothing.
filler
    : HAS PROPERTY
    | (HAS BEEN? | IS | DOES | BEEN)? (ARTICLE PROPERTY?)?
    ;

filter
    : THE (GREATEST | SMALLEST) name                           # extreme
    | (REFERENCES TO? | ARROW) otherEnd                        # references
    | (REFERENCED BY | AT_SIGN) otherEnd                       # referencedBy
    | STORED AT value                                          # storedAt
    | (INSERTED | UPDATED) (BY user time? | time (BY user)?)?  # history
    | name OPERATOR value                                      # comparison
    | name IS? NOT? IN value                                   # within
    | name IS? LIKE value                                      # like
    | name (IS NOT? | ISNT) NULL                               # nullTest
    | plainName introducedTerm?                                # property
    ;

otherEnd : entities (AS ARTICLE? name)? introducedTerm?;

user : ME | SOMEONE ELSE (BUT (ME | userName))? | userName;

time : (ON | IN | BEFORE | AFTER | SINCE | UNTIL) (TODAY | date) | TODAY;

date : QUOTED | WORD (WORD | DOT)*;

userName : QUOTED | WORD (WORD | DOT | AT_SIGN)*;

// Words after a quoted value are the unit of a number.
value : QUOTED word* | WORD (word | DOT)*;

name : plainName | REFERENCES | INSERTED | UPDATED | STORED;

// "WHICH REFERENCES" lacks its end, and does not ask for a property of that name.
plainName : QUOTED | word+;

// A keyword that neither starts nor joins filters can be part of a name.
word
    : WORD | FIND | COUNT | SELECT | ANY | VERSION | OF | ARTICLE | role | THE | GREATEST | SMALLEST | TO | BY
    | ME | SOMEONE | ELSE | BUT | TODAY | ON | BEFORE | AFTER | SINCE | UNTIL
    ;
