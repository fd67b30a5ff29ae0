#!/bin/sh
# What `make demo` runs. The argument is the folder to write into.
set -eu
mkdir -p "$1"
model="$1/english.model"

morphfn learn --language en --top 10000 -o "$model"

printf '\nWords that it has heard:\n'
printf '%s\n' walking teachers quickly government unexpected | morphfn segment "$model"

printf '\nWords that it has never heard:\n'
printf '%s\n' unkindness rewatching hopelessly blorped frobnicators | morphfn segment "$model"

printf '\nOne word as the grammar grew:\n'
for step in 100 500 1000 10000; do
    printf 'after %5d words: ' "$step"
    echo misunderstandings | morphfn segment "$model" --at "$step"
done

printf '\n'
morphfn report "$model" -o "$1/report.html"
