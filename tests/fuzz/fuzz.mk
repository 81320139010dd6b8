# fuzz.mk: `make fuzz`. Each tests/fuzz/NAME.c is a libFuzzer target, built by clang with ASan and UBSan.
#
#   make fuzz                               every target in turn, for ten minutes each
#   make fuzz FUZZ='lambda binary' FUZZ_SECONDS=30
#   build/fuzz/NAME INPUT                   try again an input that failed; they are kept in build/fuzz/NAME.run
#
# A target starts from the files in tests/fuzz/seeds/NAME and from the cases that have its extensions, and uses
# tests/fuzz/NAME.dict if there is one. It runs in build/fuzz/NAME.run, where its corpus grows from run to run.
# The seeds include each input that once failed. tests/suites/fuzz-seeds.sh replays them all, and needs no clang.

FUZZ_TARGETS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
REPLAYERS := $(FUZZ_TARGETS:%=$(BUILD)/fuzz/%-replay)
FUZZ ?= $(FUZZ_TARGETS)
FUZZ_SECONDS ?= 600
FUZZ_OPTIONS ?=

haskell_SEEDS := hs lhs
haskell_types_SEEDS := hs
lambda_SEEDS := lam
binary_SEEDS := blc blc8

# A target can call all of the command but its main, unless NAME_SOURCES lists other code.
command_line_SOURCES := kernel/command_line.c cem/platform/settings.c $(COMMAND_SOURCES)
monitor_SOURCES := $(addprefix kernel/,monitor.c console.c line_editor.c programs.c bench.c) \
    $(addprefix cem/platform/,frame.c settings.c words.c) cem/runtime/output.c

fuzzed_sources = tests/fuzz/$(1).c $(or $($(1)_SOURCES),$(COMMAND_SOURCES))
seeds = $(wildcard tests/fuzz/seeds/$(1)/*) \
    $(foreach extension,$($(1)_SEEDS),$(shell find tests/cases programs -name '*.$(extension)'))

$(eval $(call variant,fuzzing,clang $(C_FLAGS) $(SANITIZERS) -fsanitize=fuzzer-no-link))

.PHONY: fuzz fuzzers

tools: $(REPLAYERS)

fuzzers: $(addprefix $(BUILD)/fuzz/,$(FUZZ))

fuzz:
	@cem/packaging/setup install build fuzz
	@+$(BUILD_NOW) fuzzers
	@+$(MAKE) --no-print-directory $(addprefix fuzz-,$(FUZZ))

$(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS)): $(BUILD)/fuzz/%: $$(call objects,fuzzing,$$(call fuzzed_sources,$$*)) \
    | $(BUILD)/fuzz/lib
	@echo "link $@"
	@clang $(SANITIZERS) -fsanitize=fuzzer -o $@ $^ $(HOST_LIBRARIES)

# A target finds the Haskell library as the command does, beside itself.
$(BUILD)/fuzz/lib: | $(LIB)/library $(LIB)/linker.ld
	@mkdir -p $(@D) && ln -sfn ../lib $@

$(REPLAYERS): $(BUILD)/fuzz/%-replay: $$(call objects,host,tests/fuzz/replay/main.c $$(call fuzzed_sources,$$*)) \
    | $(BUILD)/fuzz/lib
	@echo "link $@"
	@$(CC) -o $@ $^ $(HOST_LIBRARIES)

list-seeds-%:
	@printf '%s\n' $(call seeds,$*)

# The target's own messages are dropped. Leaks are not looked for, since the command frees by lifetime.
fuzz-%: $(BUILD)/fuzz/%
	@rm -rf $<.run/seeds && mkdir -p $<.run/seeds $<.run/corpus
	@for seed in $(call seeds,$*); do cp $$seed $<.run/seeds/$$(echo $$seed | tr / -); done
	cd $<.run && ASAN_OPTIONS=detect_leaks=0 TMPDIR=. ../$* -max_total_time=$(FUZZ_SECONDS) -timeout=20 \
	    -close_fd_mask=3 -print_final_stats=1 -entropic_scale_per_exec_time=1 \
	    $(addprefix -dict=../../../,$(wildcard tests/fuzz/$*.dict)) $(FUZZ_OPTIONS) corpus seeds
