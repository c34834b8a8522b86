#!/bin/bash
# Starts a private single-node Slurm cluster that listens on loopback only, and prints the path of its slurm.conf.
#
#   export SLURM_CONF=$(tests/slurm/start.sh)
#   sbatch ...
#   tests/slurm/stop.sh "$SLURM_CONF"
#
# It needs Debian's slurm-wlm, munge and iproute2, and root. Its key, state and logs are in one new temporary folder.
# The machine's own Slurm and munge are neither read nor changed. Exit code 77 means that this machine cannot run it.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin
here=$(dirname "$(readlink -f "$0")")

unable() { echo "$1" >&2; exit 77; }

for program in munged mungekey slurmctld slurmd sbatch sinfo ss; do
    command -v "$program" >/dev/null || unable "$program is not installed: apt-get install slurm-wlm munge iproute2"
done
[ "$(id -u)" = 0 ] || unable "slurmd needs root to start jobs."

# Slurm has no setting for the address to listen on. With NoInAddrAny it takes the one that the host's name resolves to.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
[[ $address == 127.* ]] || unable "The host name resolves to '$address', so Slurm would not listen on loopback."

# Below the ephemeral range, so that no outgoing connection takes the port meanwhile.
free_port() {
    local port
    while port=$((20000 + RANDOM % 10000)); [ "$port" = "${1:-}" ] || [ -n "$(ss -Htan "sport = :$port")" ]; do :; done
    echo "$port"
}
controller_port=$(free_port)
node_port=$(free_port "$controller_port")

# Not in TMPDIR: the path of a socket must be short.
folder=$(mktemp -d /tmp/supergen-slurm.XXXXXX)
chmod 755 "$folder"
mkdir "$folder/state" "$folder/spool"
export SLURM_CONF=$folder/slurm.conf

cat >"$SLURM_CONF" <<CONF
ClusterName=supergen
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket
SlurmUser=root
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/state/slurmctld.pid
SlurmdPidFile=$folder/state/slurmd.pid
PlugStackConfig=$folder/plugstack.conf
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=5
# Small, so that a test can reach it.
MaxArraySize=4
NodeName=node NodeHostname=$(hostname -s) NodeAddr=$address CPUs=2
PartitionName=main Nodes=node Default=YES State=UP
PartitionName=other Nodes=node State=UP
CONF

fail() {
    echo "$1" >&2
    tail -n 20 "$folder"/*.log >&2 || true
    exit 1
}
trap '"$here/stop.sh" "$SLURM_CONF"' EXIT

# Each daemon stays in the foreground, so $! is the process that stop.sh has to end.
launch() {
    "$@" </dev/null >"$folder/$1.log" 2>&1 &
    echo $! >"$folder/$1.pid"
}

await() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || fail "Gave up waiting for: $*"
        sleep 0.1
    done
}

node_is_idle() { [ "$(sinfo --noheader --partition=main --format=%t 2>/dev/null)" = idle ]; }
listeners() { ss -Hltnp | awk -v pid="pid=$(cat "$folder/$1.pid")," 'index($0, pid) { print $4 }'; }
is_listening() { [ -n "$(listeners "$1")" ]; }

mungekey --create --keyfile="$folder/munge.key"
launch munged --foreground --socket="$folder/munge.socket" --key-file="$folder/munge.key" \
    --pid-file="$folder/state/munged.pid" --seed-file="$folder/state/munged.seed"
await test -S "$folder/munge.socket"

launch slurmctld -D -c
await is_listening slurmctld
launch slurmd -D -N node
await is_listening slurmd

exposed=$({ listeners slurmctld; listeners slurmd; } | grep -v '^127\.') || true
[ -z "$exposed" ] || fail "Slurm listens beyond loopback, on $exposed."
await node_is_idle

trap - EXIT
echo "$SLURM_CONF"
