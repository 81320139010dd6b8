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
    Entity *parent; // The type of a constructor or field, or the class of a method.
    int index;      // Of a constructor or method, within its parent. Of a local variable, within the scope.
    union {
        struct {
            Fixity fixity;
            bool has_fixity;
            TypeExpr *signature;
            Definition *definition;        // NULL for a parameter.
            TypeVariables outer_variables; // Of the class or instance that it is defined in.
            Inlining inlining;
            Entity *fused;
            Entity *view, *builder; // Outside its module, a constructor is matched and made through these.
            Entity *default_method;
            Variant *variant;
            ForeignImport *foreign;
            // From types/:
            Type *type;
            bool is_being_inferred;
            // From desugar/:
            Var *var;
        };
        struct {
            TypeDeclaration *declaration;
            Entities members; // Constructors or methods, in order.
            Entities fields;
            Instances instances;
            // From types/:
            struct KindInference *kind_inference;
            struct TypeFacts *facts;
            Table *instances_by_key;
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

static inline bool entity_is_class(const Entity *type) { return type->declaration->kind == DECLARES_CLASS; }

static inline bool entity_is_newtype(const Entity *type) { return type->declaration->kind == DECLARES_NEWTYPE; }

// declare.c

Entity *entity_new(EntityKind kind, Identifier name, Module *module);
// What `type(..)` names: constructors, fields, methods and associated types.
Entities entity_children(const Entity *type);
// The one of them that has this name, or NULL.
Entity *entity_child(const Entity *type, Name name);
// The position of a labelled field within a constructor, or -1.
int entity_field_position(const Entity *constructor, Name label);

void namespace_add(Namespace *namespace, Entity *entity);
Entity *declare_type(Module *module, TypeDeclaration *declaration);
// Makes the entities of a module whose imports are linked, and files its instances under their classes.
void declare_module(Module *module);
_Noreturn void declare_refuse_twice(const Entity *first, Span again);
// Attaches a signature, fixity or pragma to the entity that it is about, which is NULL if there is none.
void declare_remark(const Remark *remark, Entity *entity);
// The variable for a definition in a class or an instance, which is in no scope.
Entity *declare_method_body(Definition *definition, Module *module, TypeVariables outer_variables);
