# What ./iic and ./verify share: finding the tools, installing missing packages and calling Maven.
# The caller has set $root to the checkout.

. "$root/net.iic.cli/src/main/dist/lib/launch.sh"

say() {
    echo "iic: $*" >&2
}

die() {
    say "$@"
    exit 4
}

require_build_tools() {
    case $("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1) in
        *'javac 1'[7-9]* | *'javac '[2-9][0-9]*) ;;
        *) die "building needs a JDK 17 or newer. Put javac on PATH, or set JAVA_HOME." ;;
    esac
    command -v mvn >/dev/null || die "building needs Maven 3.8 or newer. Put mvn on PATH."
}

# Looks for what a Debian package provides, so that it works on other distributions too.
is_present() {
    case $1 in
        libgtk-3-0) PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so\.0' ;;
        xvfb) command -v Xvfb >/dev/null ;;
        neovim) command -v nvim >/dev/null ;;
        *) command -v "$1" >/dev/null ;;
    esac
}

# Installs those of the named Debian packages that are missing. Where it cannot, it names them and stops.
require_packages() {
    [ "$(uname)" = Linux ] || return 0
    missing=
    for package; do
        is_present "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    command -v apt-get >/dev/null || die "please install what Debian calls:$missing"
    as_root=
    if [ "$(id -u)" != 0 ]; then
        command -v sudo >/dev/null || die "please run, as root: apt-get install$missing"
        as_root=sudo
    fi
    say "installing the Debian packages:$missing"
    apt="$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120"
    # One unreachable source fails the update, but need not stop the installation.
    $apt update >&2 || true
    $apt install -y --no-install-recommends $missing </dev/null >&2 || die "could not install:$missing"
}

# A build is too short for the optimising compiler to pay. The heap is stated, so that a small one
# that the user has set in JAVA_TOOL_OPTIONS for iic itself does not starve Maven.
maven() {
    (cd "$root" && MAVEN_OPTS="-Xmx1g -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn --batch-mode "$@" </dev/null)
}
