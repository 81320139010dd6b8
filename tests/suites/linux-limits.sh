#!/usr/bin/env bash
# A Linux executable keeps to its limits, whatever it inherits and in whichever control group it runs.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

printf '%s\n' 'let count = \n. (n == 0) 0 (count (n + 2)) in count 1' >spin.lam
"$CEM" build spin.lam --target linux --timeout 0.1 -o spin
# shellcheck disable=SC2016
check_run "a blocked SIGALRM does not defeat --timeout" 124 '' '^cem: timeout' \
    perl -MPOSIX -e 'sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGALRM)); exec $ARGV[0]' ./spin

# system GROUPS MOUNTS [FILE LIMIT]...: lays out /proc and /sys/fs/cgroup in ./root.
system() {
    rm -rf root && mkdir -p root/proc/self root/sys/fs/cgroup
    printf '%b\n' "$1" >root/proc/self/cgroup
    printf '%s\n' "1 0 0:1 / / rw - overlay overlay $(seq -s : 3000)" "$2" >root/proc/self/mountinfo
    shift 2
    for (( ; $#; )); do
        mkdir -p "root/sys/fs/cgroup/$(dirname "$1")" && echo "$2" >"root/sys/fs/cgroup/$1"
        shift 2
    done
}
limit_is() { check_run "$1" 0 "$2" '^$' "$(dirname "$CEM")/tools/cgroup-limit" root; }
unified='30 1 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw'

system 0::/a/b "$unified" a/memory.max max a/b/memory.max 1000 a/c/memory.max 5
limit_is "version 2: the process's own group" 1000
system 0::/a/b "$unified" a/memory.max 500 a/b/memory.max 1000
limit_is "a group above it" 500
system 0::/a/b "$unified" a/memory.max max a/b/memory.max max
limit_is "no limit" none
system '5:cpu:/x\n4:blkio,memory:/a:b\n0::/' '31 1 0:27 / /sys/fs/cgroup/my\040memory rw - cgroup cgroup rw,blkio,memory' \
    'my memory/memory.limit_in_bytes' 9223372036854771712 'my memory/a:b/memory.limit_in_bytes' 2000
limit_is "version 1, with odd names" 2000
system 4:memory:/box/inner '31 1 0:27 /box /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory' \
    memory/memory.limit_in_bytes 4000 memory/inner/memory.limit_in_bytes 3000
limit_is "a container that mounts only its own part" 3000
system 4:memory:/boxer '31 1 0:27 /box /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory' memory/memory.limit_in_bytes 5
limit_is "a part that is another's" none
system 'nonsense' '- - -' memory.max 6000
limit_is "no sense in /proc" 6000

name="an executable reports exhaustion within its group's limit"
printf '%s\n' 'let sum = \k. (k == 0) 0 (k + sum (k - 1)) in sum 3000000' >deep.lam
"$CEM" build deep.lam --target linux -o deep
system 0::/a "$unified" a/memory.max $((8 << 20))
pretend=(unshare --map-root-user --mount sh -c 'mount --bind root/sys /sys && mount --bind root/proc /proc && exec "$@"' -)
if "${pretend[@]}" true 2>/dev/null; then
    capture "${pretend[@]}" ./deep
    check_match "$name" '^(2|251) .*exhausted.* 4500001500000$' "$status $err $(./deep)"
else
    skip "$name" "this user cannot make a mount namespace"
fi
