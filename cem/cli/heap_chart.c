#include "cli/heap_chart.h"

#include "cli/markup.h"
#include "support/arena.h"
#include "support/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 1040, HEIGHT = 520, LEFT = 80, RIGHT = 700, TOP = 50, BOTTOM = 460 };
enum { LEGEND_LEFT = RIGHT + 20, LEGEND_STEP = 24, LEGEND_CHARACTERS = 32 };

// The last is for all the bands that get none of their own.
static const char *const colours[] = {"#2f6db3", "#e8862e", "#3f9b57", "#cf4446", "#8b64b8", "#8a5a48",
                                      "#df84bd", "#b9b632", "#35b3c4", "#1f3d63", "#f2c07a", "#b8b8b8"};
enum { MOST_BANDS = COUNT_OF(colours) };

typedef struct {
    const char *name;
    double area, peak;
    int layer;
} Band;

typedef struct {
    int census;
    Band *band;
    double bytes;
} Count;

typedef struct {
    double seconds;
    double layers[MOST_BANDS]; // Bytes in each.
} Census;

typedef struct {
    VEC(Census) censuses;
    VEC(Band *) bands;
    VEC(Count) counts;
    int layer_count;
    double most_seconds, most_bytes;
    Buffer svg;
} Chart;

static void read_censuses(Chart *chart, char *text) {
    Table bands = {0};
    for (char *line; (line = strsep(&text, "\n")) && text;) {
        char *name = strchr(line, ' ');
        if (!name++) continue;
        if (strncmp(line, "census ", name - line) == 0) {
            vec_push(&chart->censuses, (Census){.seconds = strtod(name, NULL) / 1e9});
        } else if (chart->censuses.count) {
            Band *band = table_get(&bands, intern(name));
            if (!band) {
                table_put(&bands, intern(name), band = NEW(Band, .name = name));
                vec_push(&chart->bands, band);
            }
            vec_push(&chart->counts, (Count){chart->censuses.count - 1, band, strtod(line, NULL)});
            band->area += strtod(line, NULL);
        }
    }
}

static int larger_first(const void *a, const void *b) {
    const Band *first = *(Band *const *)a, *second = *(Band *const *)b;
    return first->area == second->area ? strcmp(first->name, second->name) : first->area > second->area ? -1 : 1;
}

static void stack_bands(Chart *chart) {
    if (chart->bands.count) qsort(chart->bands.items, chart->bands.count, sizeof(Band *), larger_first);
    chart->layer_count = chart->bands.count < MOST_BANDS ? chart->bands.count : MOST_BANDS;
    for (int i = 0; i < chart->bands.count; i++) chart->bands.items[i]->layer = i < MOST_BANDS ? i : MOST_BANDS - 1;
    if (chart->bands.count > MOST_BANDS) chart->bands.items[MOST_BANDS - 1]->name = "other";
    vec_each (count, chart->counts) chart->censuses.items[count->census].layers[count->band->layer] += count->bytes;
    vec_each (census, chart->censuses) {
        double total = 0;
        for (int layer = 0; layer < chart->layer_count; layer++) {
            Band *band = chart->bands.items[layer];
            band->peak = fmax(band->peak, census->layers[layer]);
            total += census->layers[layer];
        }
        chart->most_bytes = fmax(chart->most_bytes, total);
        chart->most_seconds = fmax(chart->most_seconds, census->seconds);
    }
}

static const char *bytes_text(double bytes) {
    static const char *const units[] = {"B", "kB", "MB", "GB"};
    int unit = 0;
    for (; bytes >= 999.5 && unit + 1 < COUNT_OF(units); unit++) bytes /= 1000;
    return arena_format("%.3g %s", bytes, units[unit]);
}

// 1, 2 or 5 times a power of ten, giving at most about six ticks.
static double tick_step(double range) {
    double power = pow(10, floor(log10(range / 6))), rough = range / 6 / power;
    return power * (rough <= 1 ? 1 : rough <= 2 ? 2 : rough <= 5 ? 5 : 10);
}

static double x_of(const Chart *chart, double seconds) { return LEFT + (RIGHT - LEFT) * seconds / chart->most_seconds; }
static double y_of(const Chart *chart, double bytes) { return BOTTOM - (BOTTOM - TOP) * bytes / chart->most_bytes; }

static void draw_text(Chart *chart, double x, double y, const char *anchor, const char *text) {
    buffer_printf(&chart->svg, "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", x, y, anchor, xml_escaped(text));
}

static void draw_axes(Chart *chart) {
    double step = tick_step(chart->most_bytes);
    int ticks = (int)ceil(chart->most_bytes / step);
    chart->most_bytes = ticks * step;
    for (int i = 0; i <= ticks; i++) {
        double y = y_of(chart, i * step);
        buffer_printf(&chart->svg, "<path d='M%d %.1fH%d' stroke='#ddd'/>\n", LEFT, y, RIGHT);
        draw_text(chart, LEFT - 8, y + 4, "end", bytes_text(i * step));
    }
    step = tick_step(chart->most_seconds);
    for (int i = 0; i * step <= chart->most_seconds; i++) {
        buffer_printf(&chart->svg, "<path d='M%.1f %dv5' stroke='#555'/>\n", x_of(chart, i * step), BOTTOM);
        draw_text(chart, x_of(chart, i * step), BOTTOM + 20, "middle", arena_format("%g", i * step));
    }
    draw_text(chart, (LEFT + RIGHT) / 2.0, BOTTOM + 44, "middle", "seconds of the program's own time");
}

// Each band is filled down to the axis, and the lower ones are drawn over it.
static void draw_band(Chart *chart, int layer) {
    buffer_printf(&chart->svg, "<path fill='%s' d='M%d %d", colours[layer], LEFT, BOTTOM);
    vec_each (census, chart->censuses) {
        double top = 0;
        for (int below = 0; below <= layer; below++) top += census->layers[below];
        buffer_printf(&chart->svg, "L%.1f %.1f", x_of(chart, census->seconds), y_of(chart, top));
    }
    buffer_printf(&chart->svg, "V%dZ'><title>%s</title></path>\n", BOTTOM,
                  xml_escaped(chart->bands.items[layer]->name));
}

static void draw_legend_entry(Chart *chart, int layer) {
    const Band *band = chart->bands.items[layer];
    int y = TOP + (chart->layer_count - layer) * LEGEND_STEP, shown = (int)strnlen(band->name, LEGEND_CHARACTERS);
    while ((band->name[shown] & 0xC0) == 0x80) shown++;
    buffer_printf(&chart->svg, "<rect x='%d' y='%d' width='14' height='14' fill='%s'/>\n", LEGEND_LEFT, y,
                  colours[layer]);
    draw_text(chart, LEGEND_LEFT + 20, y + 12, "start",
              arena_format("%.*s%s", shown, band->name, band->name[shown] ? "…" : ""));
    draw_text(chart, WIDTH - 12, y + 12, "end", bytes_text(band->peak));
}

Buffer heap_chart(const char *program, Buffer censuses) {
    Chart chart = {.most_seconds = 1e-6, .most_bytes = 10};
    read_censuses(&chart, arena_format("%s", buffer_text(&censuses)));
    stack_bands(&chart);
    buffer_printf(&chart.svg,
                  "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' "
                  "font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n",
                  WIDTH, HEIGHT);
    draw_text(&chart, LEFT, TOP - 22, "start", arena_format("Live bytes of %s, by constructor and function", program));
    draw_axes(&chart);
    if (chart.layer_count)
        draw_text(&chart, WIDTH - 12, TOP + 12, "end", "at most");
    else
        draw_text(&chart, (LEFT + RIGHT) / 2.0, (TOP + BOTTOM) / 2.0, "middle", "No census found anything live.");
    for (int layer = chart.layer_count - 1; layer >= 0; layer--) {
        draw_band(&chart, layer);
        draw_legend_entry(&chart, layer);
    }
    buffer_puts(&chart.svg, "</svg>\n");
    return chart.svg;
}
