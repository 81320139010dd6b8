# Builds the command, build/cem, and beside it in build/lib all that the command links into an image.
# Sources are found by wildcard, so a new file needs no change here.
#
#   make          build                      make setup     install the Debian packages that are missing
#   make run      boot the benchmarks        make install   into PREFIX, below DESTDIR; also uninstall and deb
#   make test     run the tests              make bench     time the benchmarks on Linux; FOLDERS picks some
#   make fuzz     fuzz the parsers; see tests/fuzz/fuzz.mk

BUILD := build
LIB := $(BUILD)/lib
MULTIARCH := x86_64-linux-gnu
MUSL := x86_64-linux-musl

sources = $(sort $(shell find $(1) -name '*.c' -o -name '*.asm'))
objects = $(patsubst %,$(BUILD)/$(1)/%.o,$(2))

# The command speaks the same formats as the images that it drives.
FORMATS := $(addprefix cem/platform/,words.c frame.c file_name.c)
HOST_SOURCES := $(call sources,cem/support cem/compiler cem/cli cem/machines) $(FORMATS)
COMMAND_SOURCES := $(filter-out cem/cli/main.c,$(HOST_SOURCES))
RUNTIME_SOURCES := $(call sources,cem/runtime)
KERNEL_SOURCES := $(call sources,boot kernel cem/platform)
LINUX_SOURCES := $(call sources,cem/linux cem/platform)

C_FLAGS := -std=gnu11 -D_GNU_SOURCE -g -Wall -Wextra -Werror -Icem -I.
HOST_FLAGS := $(C_FLAGS) -O2
HOST_LIBRARIES := -lutf8proc -lgmp -ljansson -lm -pthread
SANITIZERS := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
# Code in an image sees musl's headers, and of the system's only those that musl lacks: GMP's and utf8proc's.
TARGET_FLAGS := $(C_FLAGS) -O2 -nostdinc -isystem /usr/include/$(MUSL) \
    -idirafter /usr/include/$(MULTIARCH) -idirafter /usr/include -U_FORTIFY_SOURCE \
    -fno-pic -fno-pie -ffunction-sections -fdata-sections -fno-math-errno -ffp-contract=off -fno-strict-aliasing \
    -fno-stack-protector -fcf-protection=none -fno-asynchronous-unwind-tables
# For cem/platform/stack_check.c. The collector is left out for speed, but calls functions that are not.
CHECK_STACK := -finstrument-functions -finstrument-functions-exclude-file-list=/heap/,.h
NASM_FLAGS := -f elf64 -g -Werror -I$(BUILD)/ -Icem/ -Icem/runtime/

SYSTEM_ARCHIVES := /usr/lib/$(MUSL)/libc.a /usr/lib/$(MUSL)/crt1.o \
    /usr/lib/$(MULTIARCH)/libgmp.a /usr/lib/$(MULTIARCH)/libutf8proc.a $(shell $(CC) -print-libgcc-file-name 2>/dev/null)
PARTS := $(addprefix $(LIB)/,runtime.a runtime-checked.a kernel.a linux.a linker.ld grub.cfg library $(notdir $(SYSTEM_ARCHIVES)))

.PHONY: all clean sanitized tools packages setup run test bench
.SECONDARY:
.SECONDEXPANSION:
.DELETE_ON_ERROR:
MAKEFLAGS += --no-builtin-rules

all: $(BUILD)/cem $(PARTS)

sanitized: $(BUILD)/cem-sanitized $(PARTS)

tools: $(patsubst tests/%/,$(BUILD)/%,$(wildcard tests/tools/*/))

clean:
	rm -rf $(BUILD)

print-%:
	@echo $($*)

packages:
	@cem/packaging/setup check build

setup:
	@cem/packaging/setup install build use

# These build through a second make, which finds what set-up has just installed.
BUILD_NOW = $(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

run: setup
	@+$(BUILD_NOW) all
	$(BUILD)/cem run programs/examples/hardware.hs
	$(BUILD)/cem bench --warmups 0 --repeats 1 programs/lambda
	$(BUILD)/cem bench --warmups 0 --repeats 1 programs/church
	$(BUILD)/cem bench --warmups 0 --repeats 1 programs/haskell/*.hs

test:
	@cem/packaging/setup install build use test
	@+$(BUILD_NOW) all tools
	@tests/run

bench: all tools
	programs/bench.sh $(FOLDERS)

include cem/packaging/install.mk

# The command

$(BUILD)/cem: $(call objects,host,$(HOST_SOURCES))
	@echo "link $@"
	@$(CC) -o $@ $^ $(HOST_LIBRARIES)

$(BUILD)/cem-sanitized: $(call objects,sanitized,$(HOST_SOURCES))
	@echo "link $@"
	@$(CC) $(SANITIZERS) -o $@ $^ $(HOST_LIBRARIES)

# Each folder of C in tests/tools is a program that can call all of the command but its main.
$(BUILD)/tools/%: $$(call objects,host,$$(call sources,tests/tools/$$*) $(COMMAND_SOURCES))
	@mkdir -p $(@D) && echo "link $@"
	@$(CC) -o $@ $^ $(HOST_LIBRARIES)

# The parts of an image

$(LIB)/runtime.a: $(call objects,target,$(RUNTIME_SOURCES))
$(LIB)/runtime-checked.a: $(call objects,checked,$(RUNTIME_SOURCES))
$(LIB)/kernel.a: $(call objects,target,$(KERNEL_SOURCES))
$(LIB)/linux.a: $(call objects,target,$(LINUX_SOURCES))
$(LIB)/%.a: | $(LIB)
	@echo "archive $@"
	@rm -f $@ && $(AR) qcsD $@ $^

$(LIB)/linker.ld: linker.ld
$(LIB)/grub.cfg: boot/grub.cfg
$(LIB)/linker.ld $(LIB)/grub.cfg: | $(LIB)
	@cp $^ $@

$(LIB)/library: | $(LIB)
	@ln -sfnr cem/library $@

$(addprefix $(LIB)/,$(notdir $(SYSTEM_ARCHIVES))): | $(LIB)
	@ln -sf $(filter %/$(@F),$(SYSTEM_ARCHIVES)) $@

$(LIB):
	@mkdir -p $@

$(BUILD)/layout.inc: cem/runtime/layout.h
	@mkdir -p $(@D)
	@sed -nE 's/^#define ([A-Z_0-9]+) +((0x)?[0-9A-Fa-f]+)\b.*/%define \1 \2/p' $< > $@

# Objects. Each variant has a folder, a compiler and flags of its own. C may embed the *.inc and *.html files beside it.

define variant
$(BUILD)/$(1)/%.c.o: %.c $$$$(wildcard $$$$(dir $$$$*)*.inc $$$$(dir $$$$*)*.html) | packages
	@mkdir -p $$(@D) && echo "compile $$< ($(1))"
	@$(2) $(3) -ffile-prefix-map="$$$$PWD"=. -MMD -MP -c -o $$@ $$<

$(BUILD)/$(1)/%.asm.o: %.asm $(BUILD)/layout.inc $$$$(wildcard $$$$(dir $$$$*)*.inc) | packages
	@mkdir -p $$(@D) && echo "assemble $$< ($(1))"
	@nasm $(NASM_FLAGS) $(3) -o $$@ $$<
endef
$(eval $(call variant,host,$(CC) $(HOST_FLAGS)))
$(eval $(call variant,sanitized,$(CC) $(C_FLAGS) $(SANITIZERS)))
$(eval $(call variant,target,$(CC) $(TARGET_FLAGS)))
$(eval $(call variant,checked,$(CC) $(TARGET_FLAGS) $(CHECK_STACK),-DCHECKED))

include tests/fuzz/fuzz.mk

-include $(shell find $(BUILD) -name '*.c.d' 2>/dev/null)
