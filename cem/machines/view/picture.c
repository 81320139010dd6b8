#include "machines/view/picture.h"

#include "cli/files.h"
#include "cli/process.h"
#include "cli/workspace.h"
#include "machines/shared/census.h"
#include "machines/view/print.h"
#include "machines/view/show.h"
#include "support/diagnostic.h"

#include <string.h>

enum { MAX_CELLS_DRAWN = 40, LINE_BYTES = 44 };

typedef struct {
    Buffer *graph;
    Run *run;
    Table drawn;
} Picture;

bool picture_is_possible(const Machine *machine) { return machine->notation != NOTATION_NO_HEAP; }

static bool is_cactus(const Run *run) { return run->machine->notation == NOTATION_LOCATION; }

static const char *node_of(const Cell *cell) { return arena_format("cell%d", cell->address.copy); }

static void draw_node(Picture *picture, const char *node, const Buffer *label, const char *colour) {
    buffer_printf(picture->graph, "%s [fillcolor=\"%s\" label=\"", node, colour);
    int column = 0;
    for (const char *at = buffer_text(label); *at; at++) {
        if (*at == '"' || *at == '\\') buffer_put(picture->graph, '\\');
        bool breaks = ++column > LINE_BYTES && *at == ' ';
        breaks ? buffer_puts(picture->graph, "\\n") : buffer_put(picture->graph, *at);
        if (breaks) column = 0;
    }
    buffer_puts(picture->graph, "\"]\n");
}

// A NULL cell is the root of a cactus.
static void draw_arrow(Picture *picture, const char *from, const Cell *to, const char *attributes) {
    if (to && !to->address.copy) return;
    const char *node = !to ? "root" : table_get(&picture->drawn, to) ? node_of(to) : "more";
    buffer_printf(picture->graph, "%s -> %s [%s]\n", from, node, attributes);
}

static const Cell *first_cell(const Environment *environment) {
    return environment ? environment->slots[0].cell : NULL;
}

static void draw_environment(Picture *picture, const char *from, Closure closure) {
    const char *dotted = "style=dotted penwidth=1.4 arrowhead=vee";
    if (is_cactus(picture->run)) return draw_arrow(picture, from, first_cell(closure.environment), dotted);
    Cells named = census_named_by(picture->run, closure);
    for (int i = 0; i < named.count && i < MAX_ITEMS_SHOWN; i++) draw_arrow(picture, from, named.items[i], dotted);
}

static const char *colour_of(const Cell *cell) {
    if (cell->busy) return "#fecaca";
    TermKind kind = cell->closure.term->kind;
    bool value = cell->indirection || kind == TERM_ABSTRACTION || kind == TERM_INTEGER || kind == TERM_CONSTRUCTION;
    return value ? "#bbf7d0" : "#fef9c3";
}

static void draw_heap(Picture *picture) {
    Census census = census_take(picture->run, MAX_CELLS_DRAWN);
    vec_each (cell, census.nearest) table_put(&picture->drawn, *cell, *cell);
    if (is_cactus(picture->run)) buffer_puts(picture->graph, "root [label=\"0 ↦ •\" fillcolor=\"#e7e5e4\"]\n");
    if (census.live > MAX_CELLS_DRAWN)
        buffer_printf(picture->graph, "more [label=\"%ld more cells\" style=dashed]\n", census.live - MAX_CELLS_DRAWN);
    vec_each (at, census.nearest) {
        const Cell *cell = *at;
        Buffer label = {0};
        show_cell(&label, picture->run, cell);
        draw_node(picture, node_of(cell), &label, colour_of(cell));
        if (is_cactus(picture->run)) draw_arrow(picture, node_of(cell), first_cell(cell->link), "penwidth=2 weight=5");
        draw_environment(picture, node_of(cell), cell->closure);
    }
}

static void draw_context(Picture *picture) {
    const Run *run = picture->run;
    Buffer label = {0};
    show_closure(&label, run, run->control);
    buffer_puts(picture->graph, "subgraph cluster_control { label=\"closure\"\n");
    draw_node(picture, "control", &label, "#bfdbfe");
    buffer_puts(picture->graph, "}\n");
    draw_environment(picture, "control", run->control);

    int count = 0;
    for (const Frame *frame = run->stack; frame && count < MAX_ITEMS_SHOWN; frame = frame->below) {
        const char *node = arena_format("frame%d", count++);
        label = (Buffer){0};
        show_frame(&label, run, frame);
        buffer_printf(picture->graph, "subgraph cluster_context { label=\"context%s\"\n",
                      run->depth > MAX_ITEMS_SHOWN ? arena_format(": the top of %ld frames", run->depth) : "");
        draw_node(picture, node, &label, "#e9d5ff");
        if (count > 1)
            buffer_printf(picture->graph, "frame%d -> %s [arrowhead=none color=gray weight=9]\n", count - 2, node);
        buffer_puts(picture->graph, "}\n");
        if (frame->cell) draw_arrow(picture, node, frame->cell, "style=dashed arrowhead=vee");
        if (frame->closure.term) draw_environment(picture, node, frame->closure);
    }
}

void picture_describe(Buffer *graphs, Run *run, const char *rule) {
    buffer_printf(
        graphs,
        "digraph state {\n"
        "graph [fontname=\"DejaVu Sans,sans-serif\" fontsize=11 color=gray style=rounded pad=0.2 ranksep=0.35]\n"
        "node [fontname=\"DejaVu Sans,sans-serif\" fontsize=12 shape=box style=\"rounded,filled\" height=0.35]\n"
        "edge [arrowsize=0.7]\n");
    Picture picture = {.graph = graphs, .run = run};
    draw_heap(&picture);
    draw_context(&picture);
    buffer_printf(graphs, "label=\"%s, step %ld: %s\"\n}\n", run->machine->name, run->steps, rule);
}

// Graphviz numbers the files of all graphs but the first.
Names picture_render(Buffer graphs, int count) {
    write_file(workspace_path("states"), graphs, 0600);
    process_run_tool(workspace_folder(), NAMES("dot", "-Tsvg", "-O", "states"));
    Names documents = {0};
    for (int i = 1; i <= count; i++) {
        Buffer document = read_file(workspace_path(i == 1 ? "states.svg" : arena_format("states.%d.svg", i)));
        // Graphviz does not notice a full disk.
        if (!strstr(buffer_text(&document), "</svg>"))
            error_fatal("Graphviz left a picture unfinished; is the disk of %s full?", workspace_folder());
        vec_push(&documents, buffer_text(&document));
    }
    return documents;
}
