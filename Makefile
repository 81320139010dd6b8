BUILD := build
WARNINGS := -Wall -Wextra -Werror
HOST_FLAGS := -std=gnu11 -D_GNU_SOURCE -O2 -g $(WARNINGS) -Icem
HOST_SOURCES := $(shell find cem/support cem/compiler cem/cli cem/machines -name '*.c' 2>/dev/null | sort)
HOST_OBJECTS := $(HOST_SOURCES:%.c=$(BUILD)/host/%.o)

$(BUILD)/cem: $(HOST_OBJECTS)
	$(CC) -o $@ $^ -lutf8proc -lgmp -lm -pthread

$(BUILD)/host/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(HOST_FLAGS) -MMD -c -o $@ $<

-include $(HOST_OBJECTS:.o=.d)
