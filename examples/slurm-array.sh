#!/bin/bash
# Runs one campaign as a Slurm job array. Everything after the script's name goes to `lanerng test`:
#
#   sbatch --array=0-105 slurm-array.sh xoshiro256pp-x8 --seed 1 --battery bigcrush --per-test --out big
#   lanerng report big
#
# The array's indices must be consecutive, and the folder one that every node sees. To finish what a time
# limit cut short, submit the same command again. LANERNG names the command if it is not on the PATH.
# A task that is left without a test to run fails, so make the array no longer than the campaign.
# The memory is enough for BigCrush; `repeats` needs its own size on top.
#SBATCH --job-name=lanerng
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=1200M
#SBATCH --output=lanerng-%A_%a.log
set -u

shard=$((${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array} - SLURM_ARRAY_TASK_MIN))
"${LANERNG:-lanerng}" test "$@" --shard "$shard/$SLURM_ARRAY_TASK_COUNT" --jobs "${SLURM_CPUS_PER_TASK:-1}"
status=$?
# A generator that fails its tests is a result, not a failed job.
exit $((status == 1 ? 0 : status))
