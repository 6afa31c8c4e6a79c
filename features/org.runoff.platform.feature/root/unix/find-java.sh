# Shell functions that find a Java 21 or newer.

is_recent_java() {
    [ -x "$1/bin/java" ] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])[."-]' "$1/release"
}

# find_java TOOL prints the home of the first recent Java that has bin/TOOL.
find_java() {
    on_path=$(command -v java) && on_path=$(readlink -f "$on_path") || on_path=
    for candidate in "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        if is_recent_java "$candidate" && [ -x "$candidate/bin/$1" ]; then
            printf '%s\n' "$candidate"
            return
        fi
    done
    return 1
}
