#!/usr/bin/env bash
# Real Open MPI and a real Slurm. Both listen on every address, so they run in a network namespace that
# has only loopback. It needs root.
set -euo pipefail
cd "$(dirname "$0")/.."
[ -n "${IN_NAMESPACE:-}" ] || IN_NAMESPACE=1 exec unshare -n "$PWD/.ci/cluster.sh"

root=$PWD work=$(mktemp -d) daemons=()
stop() {
    # In reverse, because the others need munge to shut down.
    for ((at = ${#daemons[@]} - 1; at >= 0; at--)); do
        kill "${daemons[at]}" || true
        wait "${daemons[at]}" || true
    done
    rm -rf "$work"
}
trap stop EXIT
ip link set lo up
# Without a second address, Slurm's getaddrinfo fails.
ip addr add 127.0.0.2/8 dev lo
chmod 755 "$work"
cd "$work"

echo "--- Open MPI"
# on_ranks EXAMPLE COMPILER MPI_COMPILER [ARGUMENT...]: 1 to 3 ranks must print what the serial program does.
on_ranks() {
    local ranks build=(-O2 -ffp-contract=off -Wall -Wextra -Werror -DOMPI_SKIP_MPICXX "-I$root/target/dist/include"
        "$root/examples/$1" "$root/target/dist/lib/liblanerng.a" -lm)
    "$2" "${build[@]}" -o serial
    "$3" -DUSE_MPI "${build[@]}" -o parallel
    for ranks in 1 2 3; do
        timeout 60 mpirun --allow-run-as-root --oversubscribe --bind-to none -n "$ranks" --mca plm isolated --mca pml ob1 \
            --mca btl self,vader --mca oob_tcp_if_include lo ./parallel "${@:4}" </dev/null | tee result
        ./serial | cmp - result
    done
}
on_ranks monte_carlo.c cc mpicc
on_ranks langevin.c cc mpicc 2 shuffled
on_ranks langevin.cpp c++ mpicxx 2 shuffled

echo "--- Slurm"
mkdir state spool
mungekey -c -k key
host=$(hostname -s)
export SLURM_CONF=$work/slurm.conf LANERNG=$root/target/dist/bin/lanerng
printf '%s\n' ClusterName=test "SlurmctldHost=$host(127.0.0.1)" CommunicationParameters=NoCtldInAddrAny,NoInAddrAny SlurmUser=root \
    "AuthInfo=socket=$work/socket" "StateSaveLocation=$work/state" "SlurmdSpoolDir=$work/spool" "SlurmctldPidFile=$work/controller.pid" \
    "SlurmdPidFile=$work/node.pid" ProctrackType=proctrack/linuxproc TaskPlugin=task/none MpiDefault=none MailProg=/bin/true \
    SelectType=select/cons_tres SelectTypeParameters=CR_CPU SlurmdParameters=config_overrides \
    "NodeName=node NodeHostname=$host NodeAddr=127.0.0.1 CPUs=4 RealMemory=4000" "PartitionName=all Nodes=node Default=YES State=UP" >slurm.conf
munged -F -S "$work/socket" "--key-file=$work/key" "--pid-file=$work/munge.pid" "--seed-file=$work/seed" >munge.log 2>&1 &
daemons+=($!)
sleep 1
slurmctld -D >controller.log 2>&1 &
daemons+=($!)
slurmd -D -N node >node.log 2>&1 &
daemons+=($!)
for _ in $(seq 30); do
    if [ "$(timeout 2 sinfo -h -o %t)" = idle ]; then break; fi
    sleep 1
done

campaign=(xoshiro256pp-x8 mt19937 --seeds 1-2 --battery alphabit --per-test)
timeout 120 sbatch --wait --array=1-4 "$root/examples/slurm-array.sh" "${campaign[@]}" --out shared
[ "$(find shared -name 'results-*-of-4.jsonl' | wc -l)" = 4 ]
"$LANERNG" test "${campaign[@]}" --json 2>/dev/null >local.json
"$LANERNG" report shared --json | cmp - local.json
"$LANERNG" report shared | tail -n 2
# Stopping at once would leave a slurmstepd behind.
sleep 2
