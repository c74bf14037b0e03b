# Your own pg-gettext.config.* in this folder, else the example's.
CONFIG ?= $(firstword $(wildcard pg-gettext.config.*) examples/clinic/pg-gettext.config.ts)
OUT ?= sql-out

BIN := node_modules/.bin
TSX := node --import tsx
CLI := $(TSX) src/cli/main.ts
INSTALLED := node_modules/.package-lock.json

.PHONY: sql demo editor screenshots test test-matrix test-debian test-package test-gnumed fuzz bench lint format json-schema cldr build

sql: $(INSTALLED)
	$(CLI) generate --config "$(CONFIG)" --out "$(OUT)"
	$(CLI) compile --config "$(CONFIG)" --out "$(OUT)"

demo: $(INSTALLED)
	@$(TSX) examples/clinic/demo.ts

editor: $(INSTALLED)
	@$(TSX) examples/clinic/editor.ts

screenshots: $(INSTALLED)
	$(TSX) scripts/screenshots.ts

test: $(INSTALLED)
	$(BIN)/vitest run $(ARGS)

test-matrix: $(INSTALLED)
	$(TSX) scripts/test-matrix.ts $(MAJORS)

test-debian: $(INSTALLED)
	$(TSX) scripts/test-debian.ts

test-package: $(INSTALLED)
	$(TSX) scripts/check-package.ts

test-gnumed: $(INSTALLED)
	$(TSX) scripts/test-gnumed.ts $(GNUMED_DUMP)

fuzz: $(INSTALLED)
	$(TSX) scripts/fuzz/fuzz.ts $(ARGS)

bench: bench-views bench-writers bench-editor
	$(TSX) bench/import.ts --runs 1 --formats po,csv,xlsx
	$(TSX) bench/adopt.ts --layouts columns

bench-%: $(INSTALLED)
	$(TSX) bench/$*.ts $(ARGS)

lint: $(INSTALLED)
	$(BIN)/eslint .
	$(BIN)/tsc
	$(BIN)/prettier --check .

format: $(INSTALLED)
	$(BIN)/prettier --write --log-level warn .

json-schema: $(INSTALLED)
	$(TSX) scripts/write-json-schema.ts

cldr: $(INSTALLED)
	$(TSX) scripts/write-cldr-data.ts

build: $(INSTALLED)
	npm run build

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --no-audit
