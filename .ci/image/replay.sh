# shellcheck shell=bash disable=SC2034,SC2154 # The variables are shared with ./check.
# Replays the Dockerfile in plain folders, one for each stage, for machines on which it cannot be built.

method="ONLY REPLAYED in plain folders"

# Prints the words of a Dockerfile's JSON array, one a line.
words() {
    python3 -c 'import json, sys; print(*json.loads(sys.argv[1]), sep="\n")' "$1"
}

copy() {
    local from=. source sources destination=$workdir/${*: -1}
    if [[ $1 == --from=* ]]; then
        from=$work/stages/${1#--from=}
        shift
    fi
    sources=("${@:1:$#-1}")
    for source in "${sources[@]}"; do
        [[ $from != . ]] || grep -qxF "!$source" .dockerignore || fail ".dockerignore hides $source"
        mkdir -p "$destination"
        # As in Docker, a folder stands for its contents.
        [[ ! -d $from/$source ]] || source+=/.
        cp -R "$from/$source" "$destination"
    done
}

build() {
    local instruction rest arguments stage
    # shellcheck disable=SC2162 # Without -r, read joins continued lines as Docker does.
    while read -u 3 instruction rest; do
        read -ra arguments <<<"$rest"
        case $instruction in
            FROM) stage=$work/stages/${arguments[-1]} user=root ;;
            WORKDIR) workdir=$stage$rest && mkdir -p "$workdir" ;;
            COPY) copy "${arguments[@]}" ;;
            RUN) (cd "$workdir" && sh -c "$rest") ;;
            USER) user=$rest ;;
            HEALTHCHECK) mapfile -t health_check < <(words "${rest#* CMD }") ;;
            ENTRYPOINT) mapfile -t entry_point < <(words "$rest") ;;
            EXPOSE | '#'* | '') ;;
            *) fail "cannot replay $instruction" ;;
        esac
    done 3<Dockerfile
}

enter() {
    cd "$workdir" && exec env "$@"
}

signal() {
    kill "-$1" "$service"
}
