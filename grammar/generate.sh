#!/usr/bin/env bash
# Usage: grammar/generate.sh [FOLDER...]
# Regenerates the Go parsers from the .g4 files in the folders of grammar/ (default: all).
# ANTLR_JAR names an ANTLR 4.13.2 to run with the java on PATH; without it, both are installed.
set -euo pipefail
. "$(dirname "$0")/../.ci/tools.sh"

if [ -z "${ANTLR_JAR:-}" ]; then
	bin=$(install_tools antlr antlr=4.13.2)
	PATH=$bin:$PATH
	ANTLR_JAR=$bin/../lib/antlr4.jar
fi

cd grammar
[ $# -gt 0 ] || set -- */
for folder in "$@"; do
	(
		cd "$folder"
		java -jar "$ANTLR_JAR" -Dlanguage=Go -package "$(basename "$PWD")" -no-listener -Werror ./*.g4
		rm -f ./*.interp ./*.tokens
		# ANTLR ends each rule with an unreachable goto, which go vet refuses. Above its label it is harmless.
		perl -0pi -e 's/\n\tgoto errorExit \/\/ Trick[^\n]*//g; s/\nerrorExit:/\n\tgoto errorExit\nerrorExit:/g' ./*_parser.go
		gofmt -w ./*.go
	)
done
