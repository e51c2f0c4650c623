# What bin/iic shares with the scripts of a checkout. Every start reads this, so it avoids starting other programs.

# In an ASCII locale, Java cannot open a file with an accent in its path.
case ${LC_ALL:-${LC_CTYPE:-$LANG}} in
    C.UTF-8 | C.utf8) ;;
    '' | C | POSIX) export LC_ALL=C.UTF-8 ;;
    *)
        case $(locale charmap 2>/dev/null) in
            '' | ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;;
        esac ;;
esac

# supervise COMMAND...
# Runs a JVM and sets $status. Unlike "exec", this lets the caller translate the status: a JVM that cannot start exits
# with 1, which to our users means "violated". A signal to the script ends the JVM, and then the script.
supervise() {
    signalled=
    child=
    # A shell starts a background command deaf to SIGINT, so each of these is passed on as SIGTERM.
    trap 'pass_on 129' HUP
    trap 'pass_on 130' INT
    trap 'pass_on 143' TERM
    # It also takes that command's input away, unless the input comes from another descriptor.
    { command exec 9<&0; } 2>/dev/null || exec 9</dev/null
    "$@" <&9 9<&- &
    child=$!
    [ -z "$signalled" ] || pass_on "$signalled"
    wait "$child"
    status=$?
    if [ -n "$signalled" ]; then
        until wait; do :; done
        exit "$signalled"
    fi
}

pass_on() {
    signalled=$1
    [ -z "$child" ] || kill -TERM "$child" 2>/dev/null
}
