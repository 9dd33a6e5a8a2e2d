#!/bin/bash
# Sourced by the checks of the clients: a scratch folder, and servers on loopback that end with the check.

checkout=$(git rev-parse --show-toplevel)
work=$(mktemp -d)
trap '{ jobs -p | xargs -r kill -9; wait; } 2>/dev/null || true; rm -rf "$work"' EXIT
# gRPC would send even loopback calls through a proxy that the environment names.
export no_proxy=127.0.0.1,localhost no_grpc_proxy=127.0.0.1,localhost
# These JVMs are too short-lived to gain from the optimizing compiler.
export JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'

fail() {
  echo "FAILED: $*"
  exit 1
}

# await WHAT COMMAND...: waits up to a minute for the command to succeed.
await() {
  local what=$1 end=$((SECONDS + 60))
  shift
  until "$@"; do
    if ((SECONDS > end)); then
      tail -n 20 "$work"/*.log
      fail "no sign of $what"
    fi
    sleep 0.1
  done
}

# serve NAME ARGUMENT...: starts a server, whose process id is then $!.
serve() {
  local name=$1
  shift
  : >"$work/$name.log"
  JAVA_OPTS="-Xmx256m $JAVA_OPTS" "$checkout/skyroute" serve "$@" >>"$work/$name.log" 2>&1 &
}

# address NAME [HTTP]: prints a server's address, once it serves.
address() {
  await "server $1" grep -q 'serving gRPC on' "$work/$1.log" >&2
  grep "serving ${2:-gRPC} on" "$work/$1.log" | grep -oE '127\.0\.0\.1:[0-9]+'
}

# Builds $work/net.sky. From 1 to 9 a toll saves time. From start to end lie 13 choices of a fast or a
# free road, so the skyline has 8,192 routes, and long vertex ids take it past gRPC's 4 MiB.
build_network() {
  local from=start to
  {
    printf '%s\n' from,to,time,toll 1,9,600,4.5 1,Zürich,400,0 Zürich,9,500,0
    for stage in {0..12}; do
      to=$(printf 'junction-%040d' "$stage")
      ((stage < 12)) || to=end
      printf '%s\n' "$from,$to,$((1 << stage)),0" "$from,$to,0,$((1 << stage))"
      from=$to
    done
  } >"$work/net.csv"
  "$checkout/skyroute" build --out "$work/net.sky" "$work/net.csv" >"$work/build.log" 2>&1 ||
    fail "build: $(cat "$work/build.log")"
}

# Installs the Python and Node packages in $work, as a user would; $work/venv/bin/python has the first.
install_clients() {
  "$checkout/.ci/need-clients"
  cp -a "$checkout"/target/clients/{venv,node_modules,package.json} "$work"
}
