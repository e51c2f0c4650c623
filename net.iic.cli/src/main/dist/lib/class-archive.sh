# The class-data archive, which spares a start the parsing and verifying of classes. It fits one JVM and one jar.
# The caller has set $java, $lib and $jar.
#
# Beside each classes-KEY.jsa lie links to the java and the jar that it was made for, and empty files with their times.
# So a start can find its archive with the shell's own tests, and without running any program.

# is_recorded FILE LINK
is_recorded() {
    [ "$1" -ef "$2" ] && [ -e "$2.time" ] && ! [ "$1" -nt "$2.time" ] && ! [ "$1" -ot "$2.time" ]
}

# find_archive JAVA
# Sets $archive, and $archived_jar to the jar that goes with it.
find_archive() {
    for archive in "$lib"/classes-*.jsa "$user_cache"/classes-*.jsa; do
        stem=${archive%.jsa}
        if is_recorded "$1" "$stem.jvm" && is_recorded "$jar" "$stem.code"; then
            archived_jar=$jar
            [ -e "$stem.jar" ] && archived_jar=$stem.jar
            return 0
        fi
    done
    archive=
    return 1
}

# record FILE LINK
record() {
    rm -f "$2" && ln -s "$1" "$2" && touch -r "$1" "$2.time"
}

remove_outdated_archives() {
    for old in "$cache"/classes-*.jsa; do
        stem=${old%.jsa}
        is_recorded "$stem.jvm" "$stem.jvm" && is_recorded "$stem.code" "$stem.code" || rm -f "$stem".*
    done
}

# write_archive JAVA
write_archive() (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    draft=$cache/draft-$$
    trap 'rm -f "$draft" "$draft.list"' EXIT
    trap 'exit 130' INT TERM
    command -v flock && flock 0 && find_archive "$1" && exit
    remove_outdated_archives
    key=$(echo "$1 $jar" | cksum)
    stem=$cache/classes-${key%% *}
    archived_jar=$jar
    if [ -n "$needs_copy" ]; then
        archived_jar=$stem.jar
        cp "$jar" "$draft" && mv -f "$draft" "$archived_jar" || exit
    fi
    "$1" -XX:DumpLoadedClassList="$draft.list" -XX:TieredStopAtLevel=1 -cp "$archived_jar" \
        net.iic.cli.internal.WarmUp "$lib/warm-up"
    # An empty archive records a JVM that cannot write one, so that we do not try at every start.
    "$1" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" -cp "$archived_jar" ||
        : >"$draft"
    record "$1" "$stem.jvm" && record "$jar" "$stem.code" && mv -f "$draft" "$stem.jsa"
)

# Sets $archive and $archived_jar, after writing them if need be. $archive stays empty where nothing can be written.
prepare_archive() {
    user_cache=${XDG_CACHE_HOME:-$HOME/.cache}/iic
    find_archive "$java" && return

    # Java 17 archives nothing from a jar whose path needs escaping in a URL, so such a jar is run from a copy.
    cache=$user_cache
    needs_copy=
    case $lib in
        *[!A-Za-z0-9/._+-]*) needs_copy=yes ;;
        *) [ -w "$lib" ] && cache=$lib ;;
    esac
    { [ -d "$cache" ] || mkdir -p "$cache" 2>/dev/null; } && [ -w "$cache" ] || return

    # The java on PATH may be a shim that chooses a JDK anew at each start, so only the JVM can tell which it is.
    settings=$(unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; "$java" -XshowSettings:properties -version 2>&1)
    case $settings in
        *'java.specification.version = 1'[7-9]* | *'java.specification.version = '[2-9][0-9]*) ;;
        *) echo "iic: Java 17 or newer is needed, but $java is older or does not start." >&2; exit 4 ;;
    esac
    newline='
'
    java_home=${settings#*java.home = }
    real_java=${java_home%%"$newline"*}/bin/java
    find_archive "$real_java" && return

    [ -t 2 ] && echo "iic: preparing a fast start (once, a few seconds)" >&2
    # The input is there to be locked, so that first runs side by side write one archive between them.
    write_archive "$real_java" <"$jar" >/dev/null 2>&1
    find_archive "$real_java"
}
