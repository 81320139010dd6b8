// parse_declaration.h: the parts of the parser that read types and declarations.
#pragma once
#include "compiler/haskell/syntax/parser.h"

// parse_type.c
TypeExpr *parse_type(Parser *parser);
// The same, perhaps with `:: kind` after it.
TypeExpr *parse_kinded_type(Parser *parser);
// One with no arrow or context outside brackets.
TypeExpr *parse_operator_type(Parser *parser);
// [context =>], which is told from what follows by looking for its arrow.
TypeExprs parse_context(Parser *parser);
TypeExpr *parse_atomic_type(Parser *parser);
bool parser_at_atomic_type(const Parser *parser);
// At `@` with space before it and none after.
bool parser_at_type_argument(const Parser *parser);
// After `forall`, up to and with the dot.
TypeVariables parse_forall(Parser *parser);
TypeExprs context_from_type(TypeExpr *type);
TypeVariable *variable_from_type(const TypeExpr *type);

// parse_block.c
Block *parse_block(Parser *parser);
// `previous` is the definition that a clause here would continue, if any. Gives the one that the next would.
Definition *parse_value_declaration(Parser *parser, Block *block, Definition *previous);
// The items of a chain of operators from `from` up to `to`, as one term.
Term *parser_operand_between(Terms items, int from, int to);
void parser_add_clause(Definition *definition, Clause clause); // After the first.

// The rest start at their keyword.

// parse_data.c
// Takes the name and the parameters from what has been read as a type.
void parse_declared_head(const Parser *parser, TypeDeclaration *declaration, TypeExpr *head);
TypeDeclaration *parse_data(Parser *parser);
TypeDeclaration *parse_data_instance(Parser *parser);

// parse_family.c
TypeDeclaration *parse_family(Parser *parser, bool is_associated);
Equation *parse_equation_head(Parser *parser, TypeExprs *context); // After any keywords. `context` may be NULL.
Equation *parse_type_instance(Parser *parser);

// parse_class.c
TypeDeclaration *parse_class(Parser *parser);
InstanceDeclaration *parse_instance(Parser *parser);
void parse_deriving_clauses(Parser *parser, TypeDeclaration *declaration);

// parse_synonym.c
bool parser_at_synonym(const Parser *parser);
void parse_pattern_synonym(Parser *parser, TopLevel *top);

// parse_top_level.c. `previous` and the result are as for parse_value_declaration.
Definition *parse_top_declaration(Parser *parser, TopLevel *top, Definition *previous);
