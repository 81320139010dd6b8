// parse_declaration.h: the parts of the parser that read types and declarations.
#pragma once
#include "compiler/haskell/syntax/parser.h"

// parse_type.c
TypeExpr *parse_type(Parser *parser);
TypeExpr *parse_applied_type(Parser *parser);
TypeExpr *parse_atomic_type(Parser *parser);
bool parser_at_atomic_type(const Parser *parser);
// At `@` with space before it and none after.
bool parser_at_type_argument(const Parser *parser);
TypeVariables parse_forall(Parser *parser);
TypeExprs context_from_type(TypeExpr *type);
TypeVariable *variable_from_type(const TypeExpr *type);

// parse_block.c
Block *parse_block(Parser *parser);
// `previous` is the definition that a clause here would continue, if any. Gives the one that the next would.
Definition *parse_value_declaration(Parser *parser, Block *block, Definition *previous);

// parse_declaration.c
TypeDeclaration *parse_type_declaration(Parser *parser);
InstanceDeclaration *parse_instance(Parser *parser);

// parse_top_level.c. `previous` and the result are as for parse_value_declaration.
Definition *parse_top_declaration(Parser *parser, TopLevel *top, Definition *previous);
