#!/bin/sh
# What `make demo` runs. The argument is the folder to write into.
set -eu
mkdir -p "$1"
model="$1/english.model"

# The note on how the input was read would only clutter the demo.
segment() { morphfn segment "$model" "$@" 2>/dev/null; }

morphfn learn --language en --top 10000 -o "$model"

printf '\nWords that it has heard:\n'
printf '%s\n' walking teachers quickly government unexpected | segment

printf '\nWords that it has never heard:\n'
printf '%s\n' unkindness rewatching hopelessly blorped frobnicators | segment

printf '\nOne word as the grammar grew:\n'
for step in 100 1000 3000 10000; do
    printf 'after %5d words: ' "$step"
    echo misunderstandings | segment --at "$step"
done

printf '\n'
morphfn report "$model" -o "$1/report.html"
