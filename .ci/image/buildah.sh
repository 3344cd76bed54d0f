# shellcheck shell=bash disable=SC2034,SC2154 # The variables are shared with ./check.
# Builds the real Dockerfile with buildah, and runs the result under bubblewrap.

method="built with buildah, and run read-only as its own user under bubblewrap"

# Images and containers are kept in the work folder, apart from any that the machine has.
builder() {
    buildah --root "$work/storage" --runroot "$work/state" "$@"
}

# Left alone, buildah raises these limits, which a sandbox may not allow.
isolation=(--isolation=chroot --ulimit nofile=4096:4096 --ulimit nproc=4096:4096)

# Makes stand-ins for Temurin's images from Debian and this JDK, as no registry may be in reach. It reads no file of the
# project, so a failure here is the machine's. Its caller tests it, which turns off set -e: hence the returns.
prepare() {
    local base tree
    ((EUID == 0)) || { echo "debootstrap needs root" && return 1; }
    hash buildah bwrap debootstrap || return
    base=$(builder from "${isolation[@]}" scratch) && tree=$(builder mount "$base") || return
    # In a namespace, so that its mounts end with it.
    unshare --mount debootstrap --variant=minbase stable "$tree" || return
    rm -rf "$tree"/var/cache/apt "$tree"/var/lib/apt/lists "$tree"/usr/share/{doc,locale,man}
    cp -RL "$JAVA_HOME" "$tree/opt/java" || return

    # RUN shares the machine's network, so the training run is given a free port.
    builder config --env JAVA_HOME=/opt/java --env PATH=/opt/java/bin:/usr/sbin:/usr/bin \
        --env "SERVER_PORT=$SERVER_PORT" "$base" || return
    builder run --isolation=chroot "$base" java -version || return
    (root=$tree user=65534:65534 workdir=/ && enter java -version) || return
    builder commit --quiet "$base" eclipse-temurin:25-jdk || return

    # A JRE has none of the JDK's tools.
    base=$(builder from --pull-never eclipse-temurin:25-jdk) && tree=$(builder mount "$base") || return
    find "$tree/opt/java/bin" -type f ! -name java ! -name keytool -delete
    builder commit --quiet "$base" eclipse-temurin:25-jre
}

# Prints a field of the image's configuration, or the words of a list, one a line.
configured() {
    builder inspect --type image --format "{{range .Docker.Config.$1}}{{println .}}{{end}}" factorial | sed '/^$/d'
}

build() {
    mkdir -p ~/.m2
    builder bud "${isolation[@]}" --format=docker --pull-never --volume ~/.m2:/root/.m2 --tag factorial .
    root=$(builder mount "$(builder from --pull-never factorial)")
    read -r workdir user < <(builder inspect --type image \
        --format '{{.Docker.Config.WorkingDir}} {{println .Docker.Config.User}}' factorial)
    mapfile -t environment < <(configured Env)
    mapfile -t entry_point < <(configured Entrypoint)
    mapfile -t health_check < <(configured Healthcheck.Test | sed '1{/^CMD$/d}')
}

environment=(PATH=/opt/java/bin:/usr/bin)

# Becomes the command, as compose would run it: process 1, with a small /tmp as its only writable folder. The user is
# changed inside, because in a user namespace of bubblewrap's it would own all of root's files.
enter() {
    exec env -i "$(command -v bwrap)" --ro-bind "$root" / --dev /dev --proc /proc --ro-bind /sys /sys \
        --perms 1777 --size $((16 << 20)) --tmpfs /tmp --chdir "$workdir" --unshare-pid --as-pid-1 \
        --cap-drop ALL --cap-add CAP_SETUID --cap-add CAP_SETGID \
        /usr/bin/setpriv --reuid "${user%:*}" --regid "${user#*:}" --clear-groups --inh-caps -all \
        /usr/bin/env "${environment[@]}" "SERVER_PORT=$SERVER_PORT" "SERVER_ADDRESS=$SERVER_ADDRESS" "$@"
}

# Bubblewrap passes no signal on.
signal() {
    pkill "-$1" --parent "$service"
}

remove_image() {
    [[ -d $work/storage ]] || return 0
    builder rm --all >/dev/null
    # The overlay driver mounts its folder on itself.
    ! mountpoint -q "$work/storage/overlay" || umount "$work/storage/overlay"
}
