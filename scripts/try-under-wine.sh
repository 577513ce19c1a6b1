#!/usr/bin/env bash
# Builds ateq for Windows and uses it under Wine, as a student and an instructor would. It stops at the
# first thing that does not hold. With --unit-tests it also compiles all the tests for Windows, and runs
# those of keys, files and saved work there.
#
# On Debian 12 it needs:
#   apt-get install --no-install-recommends rustc-web cargo-web rust-web-src \
#     gcc-mingw-w64-x86-64 wine wine64 tmux locales
set -euo pipefail
cd "$(dirname "$0")/.."

target=x86_64-pc-windows-gnu
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target/wine}")
work=$(mktemp -d)
export CARGO_TARGET_DIR WINEPREFIX=$work/wine WINEDEBUG=-all WINEPATH=Z:$work/bin LANG=C.UTF-8
unset ATEQ_HOME ATEQ_PACKS LC_ALL LC_MESSAGES TMUX

terminal() { tmux -u -f /dev/null -S "$work/tmux" "$@"; }

clean_up() {
  terminal kill-server 2>/dev/null || true
  wineserver -k 2>/dev/null && wineserver -w || true
  rm -rf "$work"
}
trap clean_up EXIT

fail() {
  echo "FAILED: $1" >&2
  terminal capture-pane -p >&2 2>/dev/null || true
  exit 1
}

# With rustup's library for the target if there is one. Otherwise Debian's compiler builds that library.
cargo_for_windows() {
  local options=(--locked --target "$target" --config 'profile.dev.package."*".opt-level=0')
  if [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; then
    cargo "$1" "${options[@]}" "${@:2}"
  else
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "$1" -Zbuild-std "${options[@]}" "${@:2}"
  fi
}

ateq() { wine "$work/bin/ateq.exe" "$@"; }

start_tutor() {
  terminal respawn-pane -k -c "$work" "wine bin/ateq.exe $*; echo \"ended with \$?\"; exec sleep 600"
  wait_for '^C'
}

# With pauses, since keys that come all at once may be a paste.
press() {
  for key in "$@"; do
    terminal send-keys "$key"
    sleep 0.1
  done
}

wait_for() {
  for _ in $(seq 300); do
    [[ $(terminal capture-pane -p) == *"$1"* ]] && return
    sleep 0.2
  done
  fail "the screen never showed: $1"
}

quit_tutor() {
  press C-c
  wait_for 'ended with 0'
}

has_line() { grep -Eq -- "$2" "$1" || fail "$1 has no line like: $2"; }

cargo_for_windows build
mkdir "$work/bin"
cp "$CARGO_TARGET_DIR/$target/debug/ateq.exe" "$work/bin/"
x86_64-w64-mingw32-gcc -shared -o "$work/bin/bcryptprimitives.dll" scripts/wine/random.c -ladvapi32
x86_64-w64-mingw32-gcc -o "$work/bin/close-console.exe" scripts/wine/close-console.c
mkdir "$WINEPREFIX"
wineserver -p
wineboot --init >/dev/null 2>&1

if [ "${1:-}" = --unit-tests ]; then
  cargo_for_windows build --all-targets
  CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER=wine cargo_for_windows test --bin ateq -- platform:: progress::
fi

cd "$work"
terminal new-session -d -x 80 -y 24

start_tutor open chapter/2f
press q 1 Enter q 0 Enter q 1 Enter q 0 Enter C-r
wait_for 'Not yet'
press '*' C-r
wait_for '✓ Correct'
quit_tutor
start_tutor
wait_for 'chapter/2f'
wait_for '✓ solved'
quit_tutor
saved=$(echo "$WINEPREFIX"/drive_c/users/*/AppData/Roaming/ateq)
has_line "$saved/work/chapter/2f.toml" '^\[solved\]'
echo 'ok: chapter/2f is solved by keyboard, and is still solved after a restart'

mkdir -p class/Aux class/Bruno
ateq submit chapter --name 'Ana Conceição' -o class/ana.toml >/dev/null
printf 'a b\r\n-> p q p\r\n* q q p\r\n' >class/Aux/2f.fa
printf 'a b\r\n-> * p p p\r\n' >class/Bruno/2f.fa
ateq grade chapter class -o grades.csv --feedback notes --report report.html 2>/dev/null ||
  fail 'the class was not graded'
column=$(head -1 grades.csv | tr -d '\r' | tr , '\n' | grep -nx 2f | cut -d: -f1)
tr -d '\r' <grades.csv | cut -d, -f"1,$column" >marks
has_line marks '^Ana Conceição,1$'
has_line marks '^Aux,1$'
has_line marks '^Bruno,0(\.[0-9]+)?$'
has_line notes/Aux_.txt 2f
has_line report.html Bruno
echo 'ok: a class is graded'

start_tutor edit pasted.fa
terminal set-buffer $'a b\n-> first second first\n* second second first\n'
terminal paste-buffer
wait_for '║ second ║'
press Right m e i M-b M-Left F5 ç o
wait_for meiço
wine bin/close-console.exe ateq.exe || fail 'the console could not be closed'
wait_for 'ended with 0'
has_line pasted.fa '\* +second +second +first'
has_line pasted.fa meiço
echo 'ok: a table is pasted, Alt keys do nothing, and closing the console saves the half-typed cell'

write_pack() {
  printf 'format = 1\nid = "%s"\ntitle = "Pack"\n' "$1"
  for id in "${@:2}"; do
    printf '[[exercise]]\nid = "%s"\nkind = "regex"\ntitle = "T"\nprompt = "P"\n' "$id"
    printf 'alphabet = ["a"]\nreference = { regex = "a" }\n'
  done
}
write_pack con nul >one.toml
write_pack end. Q1 >two.toml
write_pack Week q1 >three.toml
write_pack week q1 >four.toml
export ATEQ_PACKS='one.toml;two.toml;three.toml;four.toml'
for exercise in con/nul end./Q1 Week/q1; do
  printf 'answer a\r\ncheck\r\n' | ateq open "$exercise" --plain >/dev/null
done
ateq list >list
for line in '✓ con/nul' '✓ end\./Q1' '✓ Week/q1' '· week/q1'; do has_line list "$line"; done
if ateq submit con --name Ana -o a:b 2>/dev/null; then fail 'a file was written to a:b'; fi
echo 'ok: ATEQ_PACKS takes ;, and ids that Windows forbids or confuses keep their own work'

# Wine takes the user's language from LANG. The variable itself is hidden from ateq.
localedef -i pt_PT -f UTF-8 "$work/pt_PT.UTF-8"
LOCPATH=$work LANG=pt_PT.UTF-8 wine cmd /c 'set LANG=&& bin\ateq.exe --help' >help
has_line help 'autómatos'
echo "ok: the user's language is Windows' own setting"
