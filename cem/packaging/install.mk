# install.mk: `make install`, `make uninstall` and `make deb`.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^\#define VERSION "\(.*\)"/\1/p' cem/cli/main.c)
DEB_ROOT := $(BUILD)/deb

# The shell reads the place from its environment, so any character in it is safe.
install uninstall: export TOP = $(DESTDIR)$(PREFIX)
.PHONY: install uninstall deb

install: all uninstall
	install -D -m 755 -s $(BUILD)/cem "$$TOP/bin/cem"
	install -D -m 644 cem/packaging/cem.1 "$$TOP/share/man/man1/cem.1"
	install -D -m 644 cem/packaging/completion.bash "$$TOP/share/bash-completion/completions/cem"
	install -D -m 644 -t "$$TOP/share/doc/cem" $(wildcard README.md docs/*.*)
	mkdir -p "$$TOP/lib/cem" && cp -RL $(PARTS) "$$TOP/lib/cem" && chmod -R u+w,go=rX "$$TOP/lib/cem"

uninstall:
	rm -rf "$$TOP/lib/cem" "$$TOP/share/doc/cem"
	rm -f "$$TOP/bin/cem" "$$TOP/share/man/man1/cem.1" "$$TOP/share/bash-completion/completions/cem"

# utf8proc's package is named after the version of its interface.
deb: all
	rm -rf $(DEB_ROOT)
	umask 022 && $(MAKE) --no-print-directory install DESTDIR=$(DEB_ROOT) PREFIX=/usr
	gzip -9n $(DEB_ROOT)/usr/share/man/man1/cem.1
	install -d -m 755 $(DEB_ROOT)/DEBIAN
	utf8proc=$$(objdump -p $(BUILD)/cem | sed -n 's/.*libutf8proc\.so\./libutf8proc/p') && \
	    sed "s/@VERSION@/$(VERSION)/; s/@UTF8PROC@/$$utf8proc/" cem/packaging/control > $(DEB_ROOT)/DEBIAN/control
	dpkg-deb --root-owner-group -Zgzip --build $(DEB_ROOT) $(BUILD)/cem_$(VERSION)_amd64.deb
	rm -rf $(DEB_ROOT)
