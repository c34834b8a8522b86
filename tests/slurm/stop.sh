#!/bin/bash
# Stops the cluster that start.sh started and removes its folder. The argument is the path that start.sh printed.
set -euo pipefail

export SLURM_CONF=${1:?Usage: stop.sh SLURM_CONF}
folder=$(dirname "$SLURM_CONF")
if [[ ! $folder =~ ^/tmp/supergen-slurm\.[A-Za-z0-9]+$ || ! -f $SLURM_CONF ]]; then
    echo "$SLURM_CONF is not the configuration of a cluster from start.sh." >&2
    exit 1
fi

# A process id may have been given to another process since; ours have this cluster in their environment.
is_running() {
    local pid
    pid=$(cat "$folder/$1.pid" 2>/dev/null) && grep -qzxF "SLURM_CONF=$SLURM_CONF" "/proc/$pid/environ" 2>/dev/null
}
has_ended() { ! is_running "$1"; }
jobs_left() { timeout 5 squeue --noheader --format=%F 2>/dev/null | sort -u; }
has_no_jobs() { [ -z "$(jobs_left)" ]; }

await() {
    local deadline=$((SECONDS + 15))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.1
    done
}

# Jobs would outlive the daemons.
if is_running slurmctld; then
    jobs_left | xargs --no-run-if-empty timeout 10 scancel || true
    await has_no_jobs || echo "Some jobs did not end." >&2
fi

for daemon in slurmd slurmctld munged; do
    if is_running "$daemon"; then
        pid=$(cat "$folder/$daemon.pid")
        kill "$pid"
        await has_ended "$daemon" || kill -9 "$pid"
    fi
done

rm -rf "$folder"
