// deriving.h: decides whether and how an instance can be derived, and what it needs. desugar/ writes its methods.
#pragma once
#include "compiler/haskell/types/instances.h"

// The classes whose methods the compiler can write, grouped by what those do with a value.
typedef enum {
    STOCK_COMPARISON, // Takes two apart.
    STOCK_SHOW,       // Takes one apart.
    STOCK_READ,       // Makes one.
    STOCK_ENUM,
    STOCK_RANGE, // For an enumeration or a product.
    STOCK_CONTAINER,
    STOCK_DATA,
    STOCK_GENERIC,
} StockGroup;

// Whether a newtype that names no strategy takes the instance of its field.
typedef enum { REUSE_NEVER, REUSE_ALWAYS, REUSE_WITH_EXTENSION } Reuse;

typedef struct {
    const char *name;
    StockGroup group;
    Reuse reuse;
    Extension needs;
} StockClass;

// How a derived instance treats a field, or a part of one. All but Functor, Foldable and Traversable use SHAPE_WHOLE.
typedef struct Shape Shape;
typedef VEC(Shape *) Shapes;
struct Shape {
    enum {
        SHAPE_WHOLE,     // `evidence` is the class's instance for it.
        SHAPE_CONSTANT,  // It does not mention the type's last parameter.
        SHAPE_PARAMETER, // It is that parameter.
        SHAPE_CONTAINER, // `evidence` is the class's instance for a container of parts[0].
        SHAPE_TUPLE,
        SHAPE_FUNCTION,  // From parts[0] to parts[1].
        SHAPE_QUALIFIED, // It takes `dictionaries`, and gives parts[0].
    } kind;
    Evidence *evidence;
    Shapes parts;
    Evidences dictionaries;
};

// A constructor in a pattern, which gives its dictionaries, or in an expression, which needs them.
typedef struct {
    Evidences dictionaries;
    Evidences second; // What it gives in the second operand of a comparison.
    Shapes fields;
} ConstructorUse;

typedef struct Derived {
    Progress progress;
    Instance *instance;
    Strategy strategy; // Never STRATEGY_ANY.
    Cause cause;
    Type *subject; // The last argument of the head.
    // Unless the strategy is `via` or `anyclass`:
    const StockClass *stock; // May be NULL.
    Entity *type;            // The data type or data instance.
    Types values;            // For its variables.
    Type *whole, *supplied;  // The subject with the parameters that the class supplies, and the last of those.
    // For `newtype` and `via`:
    Type *model;        // The type whose instance is taken.
    Evidence *reused;   // That instance.
    Term **adaptations; // NULL, or for each method NULL or a term that gives the model's other dictionaries.
    // For `stock`:
    ConstructorUse *matched, *built; // For each constructor.
    Type *generic;                   // What `Rep` or `Rep1` gives,
    Types composed;                  // and the types that stand before a `:.:` in it.
    Evidences for_cast;              // For `dataCast1` or `dataCast2`: Typeable of the head, and Data of each argument.
    Var *description;                // From desugar/: the constant that `dataTypeOf` gives.
} Derived;

// deriving.c

const StockClass *deriving_stock_class(const Entity *class);
// Chooses the strategy and checks its conditions. It wants nothing.
Derived *deriving_decide(Instance *instance);
_Noreturn void deriving_refuse(const Derived *derived, const char *why);
// The constraint of the instance's class for another last argument.
Type *deriving_class_for(const Derived *derived, Type *type);
// Is it `Int#`? That is the same word as an `Int`, so the instances of `Int` serve for it.
bool deriving_is_unboxed(Type *field);
// Is it written between its two fields?
bool deriving_is_infix(const Entity *constructor);

// deriving_conditions.c

// Why the compiler cannot write the methods of this stock class for this type, or NULL.
const char *deriving_stock_obstacle(const Derived *derived);

// deriving_stock.c and deriving_reuse.c: each wants what the methods need.

void deriving_plan_stock(Derived *derived);
void deriving_plan_reuse(Derived *derived, bool is_inferring);
// deriving_reuse.c: checks that the class's associated types can be those of the model.
void deriving_check_associated(const Derived *derived);

// deriving_generic.c: fills in `generic` and `composed`.
void deriving_represent(Derived *derived);
