// plan.h: the nodes that one allocation will make. allocate.c lists the closures and constructors, environments.c finds
// each closure a node, and then allocate.c fills them all.
#pragma once
#include "compiler/codegen/lower.h"
#include "support/table.h"

// One cell to be filled: from a variable, or with the closure or constructor that an expression makes.
typedef struct {
    Slot *slot;
    Var *var;
    Expr *value;
} Filling;

typedef struct {
    Node *node;
    VEC(Filling) fillings;
} NewNode;

// Closures that must share an environment: the functions of a letrec, or else just one.
typedef struct {
    VEC(Unit *) units;
    Vars functions; // The variables that they are bound to, if they are functions with names.
    Vars needed;
} Family;

typedef struct {
    VEC(NewNode *) nodes;
    VEC(Family *) homeless; // Those that wait for the new environment.
    Bindings thunks;        // Each needs a slot to be updated in.
    Bindings waiting;       // Thunks that get no slot.
    Table made;             // From an expression to its Unit or NewNode.
    Table pending;          // The variables bound here that have no place yet.
} Plan;

NewNode *add_node(Plan *plan, Node *parent);
// `word` is the first word that the slot will have, or `nothing`.
Slot *add_slot(NewNode *made, Var *var, Expr *value, bool is_value, Operand word);
// Gives a family a node that is there already, or else lists it as homeless.
void plan_family(Plan *plan, Family *family);
// Makes the nodes that the homeless families and the thunks need.
void plan_environments(Plan *plan);
