// resolve_type.c: names in types, signatures, and the declarations of types, classes and instances.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"

static TypeVariable *find_variable(TypeVariables variables, Name name) {
    for (int i = variables.count - 1; i >= 0; i--)
        if (variables.items[i]->name == name) return variables.items[i];
    return NULL;
}

static void bind_variables(Resolver *resolver, TypeVariables variables) {
    for (int i = 0; i < variables.count; i++) {
        TypeVariable *variable = variables.items[i];
        if (find_variable(vec_slice(variables, 0, i), variable->name))
            error_at(variable->span, "the type variable `%s` is declared twice", variable->name);
        vec_push(&resolver->type_variables, variable);
    }
}

// Adds a variable to `found` for each name that is not in scope.
static void find_free_variables(Resolver *resolver, const TypeExpr *type, TypeVariables *found) {
    switch (type->kind) {
    case WRITTEN_VARIABLE:
        if (!find_variable(resolver->type_variables, type->name) && !find_variable(*found, type->name))
            vec_push(found, NEW(TypeVariable, .name = type->name, .span = type->span));
        break;
    case WRITTEN_SYMBOL:
    case WRITTEN_CONSTRUCTOR: break;
    case WRITTEN_APPLY:
        find_free_variables(resolver, type->function, found);
        find_free_variables(resolver, type->argument, found);
        break;
    case WRITTEN_KINDED: find_free_variables(resolver, type->kinded.type, found); break;
    case WRITTEN_FORALL: {
        ScopeMark mark = resolver_mark(resolver);
        bind_variables(resolver, type->forall.variables);
        vec_each (constraint, type->forall.context) find_free_variables(resolver, *constraint, found);
        find_free_variables(resolver, type->forall.body, found);
        resolver_restore(resolver, mark);
    }
    }
}

static Entity *resolve_type_name(const Module *module, TypeExpr *type) {
    if (type->name[0] == '*') error_at(type->span, "expected a type, found the kind `*`");
    return type->entity = scope_require(module, SPACE_TYPES, (Identifier){type->qualifier, type->name, type->span});
}

Entity *resolve_class_name(Module *module, TypeExpr *constraint) {
    TypeExpr *head = written_spine(constraint, NULL);
    if (head->kind != WRITTEN_CONSTRUCTOR)
        error_at(constraint->span, "expected a class and its types, such as `Show a`");
    if (!entity_is_class(resolve_type_name(module, head)))
        error_at(head->span, "expected a class, found the type `%s`", head->name);
    return head->entity;
}

static void resolve_type(Resolver *resolver, TypeExpr *type);

static void resolve_variable(Resolver *resolver, TypeExpr *type) {
    type->variable = find_variable(resolver->type_variables, type->name);
    if (type->variable) return;
    Entities types = resolver->module->own[SPACE_TYPES].all;
    error_at(type->span,
             "the type variable `%s` is not in scope\n%s\n"
             "it must be a parameter of the declaration or follow `forall`; the name of a type starts with a capital",
             type->name, suggest_among(type->name, types));
}

static void resolve_constructor(Resolver *resolver, TypeExpr *type, int arguments) {
    const Entity *entity = resolve_type_name(resolver->module, type);
    int parameters = entity->declaration->parameters.count;
    if (entity_is_class(entity))
        error_at(type->span, "expected a type, found the class `%s`\na class goes in a context, as in `%s a => a`",
                 type->name, type->name);
    if (entity->declaration->kind == DECLARES_SYNONYM && arguments < parameters)
        error_at(type->span, "the type synonym `%s` needs %d argument%s, but has %d here", type->name, parameters,
                 parameters == 1 ? "" : "s", arguments);
}

// Gives the arguments. The last `missing` of them are not written.
static TypeExprs resolve_constraint(Resolver *resolver, TypeExpr *constraint, int missing) {
    const Entity *class = resolve_class_name(resolver->module, constraint);
    TypeExprs arguments = {0};
    written_spine(constraint, &arguments);
    int expected = class->declaration->parameters.count - missing;
    if (arguments.count != expected)
        error_at(constraint->span, "the class `%s` needs %d type%s here, but has %d", class->name, expected,
                 expected == 1 ? "" : "s", arguments.count);
    vec_each (argument, arguments) resolve_type(resolver, *argument);
    return arguments;
}

static void resolve_context(Resolver *resolver, TypeExprs context) {
    vec_each (constraint, context) {
        TypeExprs arguments = resolve_constraint(resolver, *constraint, 0);
        vec_each (argument, arguments) {
            if (written_spine(*argument, NULL)->kind == WRITTEN_CONSTRUCTOR &&
                !module_has(resolver->module, EXTENSION_UNDECIDABLE_INSTANCES))
                resolver_require(resolver, EXTENSION_FLEXIBLE_CONTEXTS, (*constraint)->span,
                                 "a constraint on something other than a type variable");
        }
    }
}

static void resolve_forall(Resolver *resolver, TypeExpr *type) {
    ScopeMark mark = resolver_mark(resolver);
    bind_variables(resolver, type->forall.variables);
    resolve_context(resolver, type->forall.context);
    resolve_type(resolver, type->forall.body);
    resolver_restore(resolver, mark);
}

static void resolve_applied_type(Resolver *resolver, TypeExpr *type, int arguments) {
    switch (type->kind) {
    case WRITTEN_SYMBOL: break;
    case WRITTEN_VARIABLE: resolve_variable(resolver, type); break;
    case WRITTEN_CONSTRUCTOR: resolve_constructor(resolver, type, arguments); break;
    case WRITTEN_APPLY:
        resolve_applied_type(resolver, type->function, arguments + 1);
        resolve_type(resolver, type->argument);
        break;
    case WRITTEN_KINDED: resolve_applied_type(resolver, type->kinded.type, arguments); break;
    case WRITTEN_FORALL:
        resolver_require(resolver, EXTENSION_RANK_N_TYPES, type->span, "a `forall` or a context inside a type");
        resolve_forall(resolver, type);
        break;
    }
}

static void resolve_type(Resolver *resolver, TypeExpr *type) { resolve_applied_type(resolver, type, 0); }

void resolve_type_argument(Resolver *resolver, TypeExpr *type) { resolve_type(resolver, type); }

void resolve_closed_type(Module *module, TypeExpr *type) { resolve_type(&(Resolver){.module = module}, type); }

// Makes the type a `forall` of its free variables. False if that was done before.
static bool quantify(Resolver *resolver, TypeExpr *type) {
    if (type->kind != WRITTEN_FORALL)
        *type = (TypeExpr){WRITTEN_FORALL, type->span, .forall = {.body = arena_copy(type, sizeof *type)}};
    if (type->forall.is_resolved) return false;
    TypeVariables free = {0};
    if (!type->forall.has_keyword) find_free_variables(resolver, type, &free);
    if (free.count) type->forall.variables = free;
    return type->forall.is_resolved = true;
}

void resolve_signature(Resolver *resolver, TypeExpr *type) {
    if (quantify(resolver, type)) resolve_forall(resolver, type);
}

void resolve_pattern_signature(Resolver *resolver, TypeExpr *type) {
    resolver_require(resolver, EXTENSION_SCOPED_TYPE_VARIABLES, type->span, "a type signature in a pattern");
    TypeVariables free = {0};
    find_free_variables(resolver, type, &free);
    bind_variables(resolver, free);
    resolve_type(resolver, type);
}

void resolve_scope_over(Resolver *resolver, const TypeExpr *signature) {
    if (signature->forall.has_keyword && module_has(resolver->module, EXTENSION_SCOPED_TYPE_VARIABLES))
        bind_variables(resolver, signature->forall.variables);
}

void resolve_signature_of(Entity *value) {
    Resolver resolver = {.module = value->module};
    bind_variables(&resolver,
                   value->kind == ENTITY_METHOD ? value->parent->declaration->parameters : value->outer_variables);
    resolve_signature(&resolver, value->signature);
}

static void resolve_variant(Resolver *resolver, const Variant *variant) {
    ScopeMark mark = resolver_mark(resolver);
    bind_variables(resolver, variant->existentials);
    resolve_context(resolver, variant->context);
    vec_each (field, variant->fields) resolve_type(resolver, field->type);
    resolver_restore(resolver, mark);
}

void resolve_type_declaration(Entity *type) {
    TypeDeclaration *declaration = type->declaration;
    if (declaration->is_resolved) return;
    declaration->is_resolved = true;
    Resolver resolver = {.module = type->module};
    bind_variables(&resolver, declaration->parameters);
    resolve_context(&resolver, declaration->context);
    vec_each (variant, declaration->variants) resolve_variant(&resolver, *variant);
    if (declaration->expansion) resolve_type(&resolver, declaration->expansion);
    if (entity_is_class(type))
        vec_each (method, type->members) resolve_signature_of(*method);
}

void resolve_instance_head(Instance *instance) {
    Resolver resolver = {.module = instance->module};
    TypeExpr *type = instance->declaration->type;
    if (instance->derived_for) bind_variables(&resolver, instance->derived_for->declaration->parameters);
    if (!quantify(&resolver, type)) return;
    bind_variables(&resolver, type->forall.variables);
    resolve_context(&resolver, type->forall.context);
    resolve_constraint(&resolver, type->forall.body, instance->derived_for ? 1 : 0);
}

static Entity **method_slot(const Instance *instance, Name name, Span span) {
    const Entity *class = instance->class, *method = entity_child(class, name);
    if (!method)
        error_at(span, "`%s` is not a method of the class `%s`\n%s", name, class->name,
                 suggest_among(name, class->members));
    return &instance->methods[method->index];
}

void resolve_instance_methods(Instance *instance) {
    if (instance->methods) return;
    instance->methods = NEW_ARRAY(Entity *, instance->class->members.count);
    const Block *block = instance->declaration->body;
    if (!block) return;
    vec_each (definition, block->definitions) {
        Entity *body =
            declare_method_body(*definition, instance->module, instance->declaration->type->forall.variables);
        Entity **slot = method_slot(instance, body->name, body->span);
        if (*slot) declare_refuse_twice(*slot, body->span);
        *slot = body;
    }
    vec_each (remark, block->remarks) {
        if (remark->kind == REMARK_SIGNATURE)
            extensions_require(instance->module->syntax->extensions, EXTENSION_INSTANCE_SIGNATURES, remark->about.span,
                               "a type signature in an instance");
        declare_remark(remark, *method_slot(instance, remark->about.name, remark->about.span));
    }
}
