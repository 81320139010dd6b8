// entity.h: what a name can mean.
#pragma once
#include "compiler/haskell/names/module.h"

typedef VEC(Type *) Types;

typedef enum {
    ENTITY_VARIABLE,
    ENTITY_CONSTRUCTOR,
    ENTITY_FIELD,
    ENTITY_METHOD,
    ENTITY_FOREIGN,
    ENTITY_TYPE, // Or a class.
} EntityKind;

struct Entity {
    EntityKind kind;
    Name name;
    Span span;
    Module *module; // NULL for a local variable.
    // The type or data instance of a constructor or field, the class of a method or an associated type, or the family
    // of a data instance.
    Entity *parent;
    int index; // Of a constructor or method, within its parent. Of a local variable, within the scope.
    Fixity fixity;
    bool has_fixity;
    Entity *description; // From types/: the constant that describes it to Typeable.
    union {
        struct {
            TypeExpr *signature;
            TypeExpr *partial_signature;   // One with wildcards, which leaves the type to be inferred.
            Definition *definition;        // NULL for a parameter.
            TypeVariables outer_variables; // Of the class or instance that it is defined in.
            Inlining inlining;
            Entity *fused;
            Entity *default_method;
            Variant *variant;
            PatternSynonym *synonym; // Of a constructor that is one. It then has no parent.
            ForeignImport *foreign;
            // From types/:
            Type *type;
            void *progress; // Of working out its signature.
            bool is_being_inferred;
            bool is_closed; // A local definition that mentions no variable of the function around it.
            int serial;     // Of a local variable: it rises in the order in which they get their types.
            struct ConstructorFacts *constructor_facts;
            // From desugar/:
            Var *var;
        };
        struct {
            TypeDeclaration *declaration;
            Entities members; // Constructors or methods, in order.
            Entities fields;
            Entities associated;     // Of a class.
            Instances instances;     // Of a class.
            Equations equations;     // Of a type family.
            Entities data_instances; // Of a data family. Each is a type that no scope holds.
            // From types/:
            struct TypeFacts *facts;
            struct InstanceIndex *index_of_instances;
            // From desugar/:
            DataType *data_type;
        };
    };
};

struct Instance {
    Entity *class;
    Module *module;
    InstanceDeclaration *declaration;
    Entity *derived_for; // The type whose `deriving` clause asks for it. The declaration's type then lacks that type.
    Entity **methods;    // For each of the class's, its definition here or NULL. Filled in by resolve_instance.
    struct InstanceFacts *facts; // From types/.
    Var *dictionary;             // From desugar/, with a global for each method.
    Var **method_vars;
};

static inline Space entity_space(const Entity *entity) {
    return entity->kind == ENTITY_TYPE ? SPACE_TYPES : SPACE_VALUES;
}

static inline bool entity_declares(const Entity *entity, DeclarationKind kind) {
    return entity && entity->kind == ENTITY_TYPE && entity->declaration->kind == kind;
}

static inline bool entity_is_class(const Entity *type) { return entity_declares(type, DECLARES_CLASS); }

static inline bool entity_is_newtype(const Entity *type) { return entity_declares(type, DECLARES_NEWTYPE); }

static inline bool entity_is_data(const Entity *type) {
    return entity_declares(type, DECLARES_DATA) || entity_is_newtype(type);
}

// declare.c

Entity *entity_new(EntityKind kind, Identifier name, Module *module);
void namespace_add(Namespace *namespace, Entity *entity);
// What `type(..)` names: constructors, fields, methods and associated types.
Entities entity_children(const Entity *type);
// The one of them that has this name, or NULL.
Entity *entity_child(const Entity *type, Name name);
// The position of a labelled field within a constructor, or -1.
int entity_field_position(const Entity *constructor, Name label);

// Makes the entities of a module whose imports are linked, and files its instances under their classes.
void declare_module(Module *module);
_Noreturn void declare_refuse_twice(const Entity *first, Span again);
// Attaches a signature, fixity or pragma to the entity that it is about, which is NULL if there is none.
void declare_remark(const Remark *remark, Entity *entity, const Module *module);
// The variable for a definition in a class or an instance, which is in no scope.
Entity *declare_method_body(Definition *definition, Module *module, TypeVariables outer_variables);

// declare_types.c

Entity *declare_type(Module *module, TypeDeclaration *declaration);
void declare_types(Module *module);
// Files each instance of a class or a family under it, and makes the constructors of data instances.
void declare_instances(Module *module);

// built_in.c: a tuple of constraints is a class whose superclasses are its parameters.

Entity *built_in_constraint_tuple(int size);
// How many components the class of this name has, or -1 if it names something else.
int name_constraint_tuple_size(Name name);
