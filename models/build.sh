#!/usr/bin/env bash
# Builds the shipped models. Usage: models/build.sh NERLSP DATA WORK [LANGUAGE...]
# WORK keeps the lexicons, and one that is there already is used again.
set -euo pipefail
nerlsp=$1 data=$2 work=$3 models=$(dirname "$0")
shift 3
names=(--names "$data/gazetteers/world-places.tsv" --names "$data/gazetteers/world-names.tsv")
mkdir -p "$work"
node "$models/prepare.mjs" "$data" "$work"

induce() {
  local lexicon=$work/$language.lexicon
  [ -e "$lexicon" ] || "$nerlsp" induce "$@" --out "$lexicon"
}

train() {
  "$nerlsp" train "$1" --recipe "$models/recipes/$language.json" --lexicon "$work/$language.lexicon" --out "$models/$language.nerlsp"
}

[ $# -gt 0 ] || set -- vi de zh en
for language in "$@"; do
  case $language in
    vi)
      induce "$data"/text/vi-{wikipedia,news}.txt.gz --exclude "$data/vi/dev" --words "$data/gazetteers/vi-words.tsv" \
        --treebank="$data"/vi/treebank/vi_vtb-ud-{dev,test,train}.conllu --names "$data/gazetteers/vi-names.tsv" "${names[@]}"
      train "$data/vi/train" ;;
    de)
      induce "$data/text/de-wikipedia.txt.gz" --exclude "$data/de/dev.tsv" --morphology --max-words 100000 "${names[@]}"
      train "$data/de/train.tsv" ;;
    zh)
      induce "$data/text/zh-wikipedia.txt.gz" --exclude="$data"/zh/{simplified,traditional}-dev.iob2 --cluster-count 600 \
        --treebank "$work/zh-words.conllu" --variants "$work/zh-variants.tsv" --names="$data"/gazetteers/zh-{places,cedict}.tsv
      train "$work/zh.conll" ;;
    en)
      induce "$data/text/en-wikipedia.txt.gz" --exclude "$data/en/ewt-dev.iob2" --cluster-count 600 "${names[@]}"
      train "$work/en" ;;
  esac
done
