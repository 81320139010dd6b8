// tree_terms.h: expressions and patterns.
#pragma once
#include "compiler/haskell/syntax/tree.h"

typedef enum { LITERAL_INTEGER, LITERAL_FRACTION, LITERAL_CHARACTER, LITERAL_STRING } LiteralKind;

typedef struct {
    LiteralKind kind;
    const char *text; // A number's digits with no prefix or underscore, or a string in UTF-8.
    size_t length;
    int base;
    int32_t character;
    bool negative;      // In a pattern, or if it is signed.
    bool is_overloaded; // Of a string.
    int hashes;         // After it, as in 1# and 1.5##.
    bool is_signed;     // Its minus sign is part of the number, and no call of `negate`.
} Literal;

enum { MAX_EXPONENT = 100000 };

typedef enum {
    STATEMENT_TERM,
    STATEMENT_BIND,
    STATEMENT_LET,
    // Removed by sugar/:
    STATEMENT_REC,       // The statements of parts[0].
    STATEMENT_PARALLEL,  // The statements of each of the parts are a branch.
    STATEMENT_TRANSFORM, // then term [by key]
    STATEMENT_GROUP,     // then group [by key] using term
} StatementKind;

// Of a `do` block, a comprehension or a guard.
typedef struct {
    StatementKind kind;
    Span span;
    Term *pattern, *term;
    Block *block;
    Evidence *failure; // From types/: MonadFail, if the pattern of a `do` statement can fail.
    Terms parts;
    Term *key;
} Statement;
typedef VEC(Statement) Statements;

typedef struct {
    Statements guards;
    Term *body;
} Guarded;

typedef struct {
    Span span;
    Terms patterns;
    VEC(Guarded) bodies;
    Block *where;    // May be NULL.
    bool is_written; // No rewrite made it, so it can be warned of.
} Clause;

// The clauses of a function, a λ, a `case` or a multi-way `if`. All have the same number of patterns.
typedef struct {
    VEC(Clause) clauses;
    const char *what; // For messages: "function f", "a case expression".
    // From types/: NULL, or the dictionaries that a rank-N type puts before each pattern, and after the last.
    Evidences *dictionaries;
} Match;

typedef struct {
    Identifier label;
    Term *value;
} FieldBinding;

// A pattern cannot be told from an expression until its end, so one tree serves both and names/ tells them apart.
typedef enum {
    TERM_VARIABLE,
    TERM_CONSTRUCTOR,
    TERM_LITERAL,
    TERM_APPLY,   // head items. Tuples and ranges are applications too.
    TERM_SECTION, // The same, with a hole among the items.
    TERM_HOLE,
    TERM_LIST, // [items]
    TERM_TYPED,
    // Only expressions:
    TERM_LAMBDA, // Also `\case`, and with no patterns a multi-way `if`.
    TERM_CASE,
    TERM_IF, // Three items.
    TERM_LET,
    TERM_DO,
    TERM_TYPE_ARGUMENT, // @typed.type, among the items of an application.
    TERM_COMPREHENSION, // The last statement is the element.
    // Only patterns:
    TERM_WILDCARD,
    TERM_AS,   // head@items[0]
    TERM_LAZY, // ~head
    TERM_BANG, // !head
    TERM_VIEW, // head -> items[0]
    // Removed by names/:
    TERM_OPERATORS, // Operands and operators in turn, where TERM_MINUS may come before an operand.
    TERM_MINUS,
    TERM_RECORD,
    TERM_STANDARD, // A method `name` of the standard class `qualifier`, or with none a function of the library.
    // Removed by sugar/:
    TERM_REBINDABLE, // `name` of the library's module `qualifier`, or with RebindableSyntax the one in scope.
    TERM_NEGATED,    // -head, as an atom.
    TERM_RANGE,      // head items, where the head is a method of Enum.
    TERM_PROC,       // A `match` of one clause, whose body is a command.
    TERM_FEED,       // The command head -< items[0],
    TERM_FEED_LOCAL, // head -<< items[0],
    TERM_FORM,       // and (| head items |). Other commands have the kinds of the expressions that they look like.
    // Added by names/:
    TERM_UNPACK,     // The pattern of the constructor `head`. From types/, `dictionaries` are those that it holds.
    TERM_TYPED_HOLE, // `_` or `_name` in an expression.
    // Added by types/:
    TERM_ABSTRACT,    // \dictionaries -> head
    TERM_INSTANTIATE, // head dictionaries
} TermKind;

struct Term {
    TermKind kind;
    bool bracketed;
    bool is_plain; // A rewrite made it, and it means what it does with no extension.
    Span span;
    union {
        struct {
            Name qualifier, name;
            Entity *entity;         // From names/.
            bool is_recursive;      // From types/: a use in the group whose type is being inferred.
            struct SynonymUse *use; // From types/: of a pattern synonym in a pattern.
        };
        struct {
            Term *head;
            Terms items;
            Evidences dictionaries;
        };
        struct {
            Literal *literal;
            Evidence *number, *equality; // From types/: Num, Fractional or IsString, and in a pattern Eq.
        };
        struct {
            Term *subject;
            Match match;
        };
        struct {
            Statements statements;
            Evidence *monad; // From types/.
            Name do_module;  // The M of `M.do`.
            bool is_mdo;
        };
        struct {
            Block *block;
            Term *body;
        } let;
        struct {
            Term *term;
            TypeExpr *type;
        } typed;
        struct {
            Term *head;
            VEC(FieldBinding) fields;
            bool has_wildcard;
        } record;
        struct {
            Name name;
            Entities locals; // Those in scope, outermost first.
        } hole;
    };
};

#define TERMS(...) VEC_OF(Terms, Term *, __VA_ARGS__)

Term *term_named(Identifier identifier);
Term *term_standard(const char *class, const char *name, Span span);
static inline Term *term_rebindable(const char *module, const char *name, Span span) {
    return NEW(Term, TERM_REBINDABLE, .span = span, .qualifier = module, .name = intern(name));
}
Term *term_apply(Term *head, Terms arguments, Span span);
// A call of a library function that raises an error: `function "File.hs:3:1: what"`.
Term *term_failure(const char *function, const char *what, Span span);
Identifier term_identifier(const Term *term);
Clause clause_of(Terms patterns, Term *body, Span span);
int match_arity(const Match *match);
// function @"text"
Term *term_at_symbol(Term *function, const char *text, Span span);
