#!/bin/bash
# Counts a model's solutions on 512 cores, in as many four-hour jobs as it takes:
#
#     sbatch long-search.sbatch model.lp
#
#SBATCH --job-name=dioph
#SBATCH --ntasks=64
#SBATCH --cpus-per-task=8
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --open-mode=append

model=${1:?usage: sbatch long-search.sbatch MODEL}

# It stops itself five minutes before Slurm would. If your Open MPI cannot be started by srun, use mpirun.
srun --cpus-per-task="$SLURM_CPUS_PER_TASK" dioph-mpi solve "$model" --count --json \
    --threads "$SLURM_CPUS_PER_TASK" --time-limit 14100 --checkpoint "$model.checkpoint" >"$model.json"
code=$?

# 3 means that it stopped at the limit and saved its place.
if [ "$code" = 3 ]; then scontrol requeue "$SLURM_JOB_ID"; fi
exit "$code"
