# install.mk: `make install`, `make uninstall` and `make deb`.

PREFIX ?= /usr/local
DEB_ROOT := $(BUILD)/deb

# The shell reads the place from its environment, so any character in it is safe. Not every shell has expanded the ~ of
# PREFIX=~/.local.
install uninstall: export TOP = $(DESTDIR)$(subst ^^,,$(subst ^^~/,$(HOME)/,^^$(PREFIX)))
.PHONY: install uninstall deb

$(BUILD)/cem.1: $(BUILD)/cem cem/packaging/cem.1.in cem/packaging/manual.sh | $(LIB)/linker.ld
	@cem/packaging/manual.sh $< > $@

# What an earlier version left in lib/cem goes first.
install: all $(BUILD)/cem.1
	rm -rf -- "$$TOP/lib/cem" "$$TOP/share/doc/cem"
	install -D -m 644 -- $(BUILD)/cem.1 "$$TOP/share/man/man1/cem.1"
	install -D -m 644 -- cem/packaging/completion.bash "$$TOP/share/bash-completion/completions/cem"
	install -D -m 644 -t "$$TOP/share/doc/cem" README.md
	install -D -m 644 -t "$$TOP/share/doc/cem/docs" $(wildcard docs/*.*)
	install -d -- "$$TOP/lib/cem"
	cp -RL -- $(PARTS) "$$TOP/lib/cem"
	chmod -R u+w,go=rX -- "$$TOP/lib/cem"
	install -D -m 755 -s -- $(BUILD)/cem "$$TOP/bin/cem"

uninstall:
	rm -rf -- "$$TOP/lib/cem" "$$TOP/share/doc/cem"
	rm -f -- "$$TOP/bin/cem" "$$TOP/share/man/man1/cem.1" "$$TOP/share/bash-completion/completions/cem"

deb: all $(BUILD)/cem.1
	rm -rf $(DEB_ROOT)
	$(MAKE) --no-print-directory install DESTDIR=$(DEB_ROOT) PREFIX=/usr
	cem/packaging/deb.sh $(DEB_ROOT) $(BUILD)
	rm -rf $(DEB_ROOT)
