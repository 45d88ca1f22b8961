#!/bin/sh
# A Slurm job array that proves that δ* is below a distance. Each task writes one part into ./parts.
#
#   sbatch --array=1-8 prove.sbatch FILE DISTANCE [OPTIONS]
#   distrep check FILE parts/*.gz
#
# A part is written whole or not at all, and a task whose part is there does nothing.
# So after a loss, submit the same array again.
#SBATCH --job-name=distrep
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
set -eu

file=$1
distance=$2
shift 2
part=parts/$SLURM_ARRAY_TASK_ID.gz

mkdir -p parts
[ -f "$part" ] || java -XX:+UseSerialGC -Xmx800m -jar "${DISTREP:-properties/target/distrep.jar}" \
  exact "$file" --at-least "$distance" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_MAX" --certificate "$part" "$@"
