// resolve_declaration.c: names in the declarations of types, classes, families and instances.
#include "compiler/haskell/names/resolve.h"
#include "compiler/haskell/names/scope.h"

static void resolve_types(Resolver *resolver, TypeExprs types) {
    vec_each (type, types) resolve_type(resolver, *type);
}

static void bind_head(Resolver *resolver, const TypeDeclaration *declaration) {
    resolver_bind_variables(resolver, declaration->kind_variables);
    resolver_bind_variables(resolver, declaration->parameters);
}

static TypeVariables head_variables(const TypeDeclaration *declaration) {
    Resolver resolver = {0};
    bind_head(&resolver, declaration);
    return resolver.type_variables;
}

// A signature in a class or an instance sees the variables of that, and can have no wildcards.
void resolve_signature_of(Entity *value) {
    Resolver resolver = {.module = value->module};
    if (value->kind == ENTITY_METHOD) resolve_type_declaration(value->parent);
    resolver_bind_variables(&resolver, value->kind == ENTITY_METHOD ? head_variables(value->parent->declaration)
                                                                    : value->outer_variables);
    if (resolver_quantify(&resolver, value->signature)) resolve_type(&resolver, value->signature);
}

// In the style of a GADT, a constructor does not see the parameters of its type.
static void resolve_variant(Resolver *outer, Variant *variant) {
    Resolver own = {.module = outer->module}, *resolver = variant->result ? &own : outer;
    if (variant->result && !variant->has_forall) {
        vec_each (constraint, variant->context) resolver_find_free(resolver, *constraint, &variant->existentials);
        vec_each (field, variant->fields) resolver_find_free(resolver, field->type, &variant->existentials);
        resolver_find_free(resolver, variant->result, &variant->existentials);
    }
    ScopeMark mark = resolver_mark(resolver);
    resolve_binders(resolver, variant->existentials);
    resolve_types(resolver, variant->context);
    vec_each (field, variant->fields) resolve_type(resolver, field->type);
    if (variant->result) resolve_type(resolver, variant->result);
    resolver_restore(resolver, mark);
}

// The kinds in a head may mention variables that nothing binds.
static void resolve_declared_head(Resolver *resolver, TypeDeclaration *declaration) {
    ScopeMark mark = resolver_mark(resolver);
    TypeVariables *free = &declaration->kind_variables;
    vec_each (parameter, declaration->parameters) {
        if ((*parameter)->annotation) resolver_find_free(resolver, (*parameter)->annotation, free);
        if (resolver_find_variable(*free, (*parameter)->name))
            error_at((*parameter)->span, "`%s` is used in a kind before it is bound", (*parameter)->name);
        vec_push(&resolver->type_variables, *parameter);
    }
    if (declaration->result_kind) resolver_find_free(resolver, declaration->result_kind, free);
    if (declaration->expansion && declaration->expansion->kind == WRITTEN_KINDED)
        resolver_find_free(resolver, declaration->expansion->kinded.kind, free);
    resolver_restore(resolver, mark);
    resolver_bind_variables(resolver, *free);
    resolve_binders(resolver, declaration->parameters);
    if (declaration->result_kind) resolve_kind(resolver, declaration->result_kind);
}

// Leaves the variables in scope. Those of an enclosing instance are shared, but only where the left side has them.
static void resolve_left_side(Resolver *resolver, Equation *equation, const TypeExpr *result_kind) {
    if (equation->instance) {
        resolve_instance_head(equation->instance);
        resolver_bind_variables(resolver, equation->instance->declaration->type->forall.variables);
    }
    if (!equation->has_forall) {
        resolver_find_free(resolver, equation->left, &equation->variables);
        if (result_kind) resolver_find_free(resolver, result_kind, &equation->variables);
    }
    resolve_binders(resolver, equation->variables);
    resolver->allows_wildcards = true;
    resolve_type(resolver, equation->left);
    resolver->allows_wildcards = false;
}

void resolve_equation(Equation *equation) {
    if (equation->is_resolved || equation->from_default || equation->is_derived) return;
    equation->is_resolved = true;
    Resolver resolver = {.module = equation->module};
    resolve_left_side(&resolver, equation,
                      equation->right->kind == WRITTEN_KINDED ? equation->right->kinded.kind : NULL);
    resolve_type(&resolver, equation->right);
}

static void resolve_class_parts(Resolver *resolver, Entity *class) {
    vec_each (family, class->associated) {
        ScopeMark mark = resolver_mark(resolver);
        resolve_declared_head(resolver, (*family)->declaration);
        (*family)->declaration->is_resolved = true;
        resolver_restore(resolver, mark);
    }
    vec_each (method, class->members) {
        resolve_signature_of(*method);
        Entity *fallback = (*method)->default_method;
        if (fallback) fallback->outer_variables = head_variables(class->declaration);
        if (fallback && fallback->signature) resolve_signature_of(fallback);
    }
}

void resolve_type_declaration(Entity *type) {
    TypeDeclaration *declaration = type->declaration;
    if (declaration->is_resolved) return;
    if (entity_is_class(type->parent)) return resolve_type_declaration(type->parent);
    declaration->is_resolved = true;
    Resolver resolver = {.module = type->module};
    if (declaration->signature && resolver_quantify(&resolver, declaration->signature))
        resolve_kind(&resolver, declaration->signature);
    if (declaration->head) {
        resolve_left_side(&resolver, declaration->head, declaration->result_kind);
        if (declaration->result_kind) resolve_kind(&resolver, declaration->result_kind);
    } else {
        resolve_declared_head(&resolver, declaration);
    }
    resolve_types(&resolver, declaration->context);
    vec_each (variant, declaration->variants) resolve_variant(&resolver, *variant);
    if (declaration->expansion) resolve_type(&resolver, declaration->expansion);
    if (declaration->is_closed)
        vec_each (equation, declaration->equations) resolve_equation(*equation);
    if (entity_is_class(type)) resolve_class_parts(&resolver, type);
}

// A `deriving` clause sees the variables of its type. Those of a type after `via` are the instance's too.
void resolve_instance_head(Instance *instance) {
    Resolver resolver = {.module = instance->module};
    TypeExpr *type = instance->declaration->type, *via = instance->declaration->via;
    if (type->kind == WRITTEN_FORALL && type->forall.is_resolved) return;
    if (instance->derived_for) {
        resolve_type_declaration(instance->derived_for);
        const TypeDeclaration *declaration = instance->derived_for->declaration;
        const Equation *head = declaration->head;
        if (head && head->instance)
            resolver_bind_variables(&resolver, head->instance->declaration->type->forall.variables);
        if (head) resolver_bind_variables(&resolver, head->variables);
        bind_head(&resolver, declaration);
    }
    resolver_quantify(&resolver, type);
    if (via) {
        ScopeMark mark = resolver_mark(&resolver);
        resolver_bind_variables(&resolver, type->forall.variables);
        resolver_find_free(&resolver, via, &type->forall.variables);
        resolver_restore(&resolver, mark);
    }
    resolve_binders(&resolver, type->forall.variables);
    TypeExprs context = type->forall.context; // `deriving instance _ => ...`
    resolver.allows_wildcards =
        !instance->declaration->body && context.count == 1 && context.items[0]->kind == WRITTEN_WILDCARD;
    resolve_types(&resolver, context);
    resolver.allows_wildcards = false;
    resolve_type(&resolver, type->forall.body);
    if (via) resolve_type(&resolver, via);
}

static Entity **method_slot(const Instance *instance, Name name, Span span) {
    const Entity *class = instance->class, *method = entity_child(class, name);
    if (!method || method->kind != ENTITY_METHOD)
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
        if (remark->kind == REMARK_FIXITY && !module_has(instance->module, EXTENSION_LENIENT))
            error_at(remark->about.span, "a fixity is declared beside the class, and not in an instance");
        if (remark->kind == REMARK_SIGNATURE)
            extensions_require(instance->module->syntax->extensions, EXTENSION_INSTANCE_SIGNATURES, remark->about.span,
                               "a type signature in an instance");
        declare_remark(remark, *method_slot(instance, remark->about.name, remark->about.span), instance->module);
    }
}
