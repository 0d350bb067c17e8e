//! How many workers this machine can hold.

use std::path::{Path, PathBuf};

/// The files that may limit the memory of a process: those of its control group under `mount`, and of that group's
/// ancestors. `mount` is a line of the process's `mountinfo`, and `groups` is its `cgroup` file.
fn limit_files(mount: &str, groups: &str) -> Option<Vec<PathBuf>> {
    let names_memory = |controllers: &str| controllers.split(',').any(|name| name == "memory");
    let (place, file_system) = mount.split_once(" - ")?;
    let (is_version_1, limit) = match file_system.split(' ').collect::<Vec<_>>()[..] {
        ["cgroup2", ..] => (false, "memory.max"),
        ["cgroup", _, options] if names_memory(options) => (true, "memory.limit_in_bytes"),
        _ => return None,
    };
    let group = groups.lines().find_map(|line| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let is_ours = if is_version_1 { names_memory(controllers) } else { controllers.is_empty() };
        is_ours.then_some(Path::new(group))
    })?;
    let mut fields = place.split(' ').skip(3);
    let (top_group, folder) = (fields.next()?, Path::new(fields.next()?));
    // A container mounts only its own part of the tree, and may not know that part's name.
    let below_top = group.strip_prefix(top_group).unwrap_or(Path::new(""));
    Some(below_top.ancestors().map(|group| folder.join(group).join(limit)).collect())
}

/// The bytes that are free, within the limits of control groups. Only Linux tells, in the files that `read` gives.
fn free_memory(read: impl Fn(&Path) -> Option<String>) -> Option<u64> {
    let [report, mounts, groups] = ["/proc/meminfo", "/proc/self/mountinfo", "/proc/self/cgroup"]
        .map(|path| read(Path::new(path)).unwrap_or_default());
    let available = report
        .split_once("MemAvailable:")
        .and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok())
        .map(|kibibytes: u64| kibibytes << 10);
    let files = mounts.lines().filter_map(|mount| limit_files(mount, &groups)).flatten();
    files.filter_map(|file| read(&file)?.trim().parse().ok()).chain(available).min()
}

/// One worker a core, as far as each can have `bytes_each` of memory.
pub fn default_jobs(bytes_each: u64) -> usize {
    // This heeds the affinity, and the quotas of both versions of control groups.
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let free = free_memory(|path| std::fs::read_to_string(path).ok());
    free.map_or(cores, |free| (free / bytes_each).clamp(1, cores as u64) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str = "\
        30 25 0:26 / /sys/fs/cgroup/unified rw shared:5 - cgroup2 cgroup2 rw\n\
        33 25 0:29 / /sys/fs/cgroup/cpu,cpuacct rw shared:9 - cgroup cgroup rw,cpu,cpuacct\n\
        34 25 0:30 / /cgroup/memory rw,nosuid shared:10 - cgroup cgroup rw,memory\n";
    const VERSION_2: &str = "30 25 0:26 / /sys/fs/cgroup rw shared:5 - cgroup2 cgroup2 rw\n";
    /// What version 1 shows for a group without a limit.
    const UNLIMITED: &str = "9223372036854771712\n";

    /// On a machine with 1,024,000 bytes available.
    fn free_with(mounts: &str, groups: &str, limits: &[(&str, &str)]) -> Option<u64> {
        let process = [
            ("/proc/meminfo", "MemTotal: 4000 kB\nMemAvailable:   1000 kB\n"),
            ("/proc/self/mountinfo", mounts),
            ("/proc/self/cgroup", groups),
        ];
        free_memory(|path| {
            let file = process.iter().chain(limits).find(|(name, _)| Path::new(name) == path);
            file.map(|(_, content)| content.to_string())
        })
    }

    #[test]
    fn a_slurm_job_limits_its_steps_under_version_1() {
        let groups = "5:cpu,cpuacct:/\n4:memory:/slurm/job_7/step_0\n0::/system.slice\n";
        let step = ("/cgroup/memory/slurm/job_7/step_0/memory.limit_in_bytes", UNLIMITED);
        let job = ("/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "5000\n");
        let other_job = ("/cgroup/memory/slurm/job_8/memory.limit_in_bytes", "10\n");
        assert_eq!(free_with(VERSION_1, groups, &[step, job, other_job]), Some(5000));
        assert_eq!(free_with(VERSION_1, groups, &[step, other_job]), Some(1_024_000));
    }

    #[test]
    fn a_container_finds_its_group_at_the_top_of_its_mount() {
        let mounts = "9 8 0:30 /docker/ab /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n";
        let limit = ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "6000\n");
        assert_eq!(free_with(mounts, "4:memory:/docker/ab\n", &[limit]), Some(6000));
    }

    #[test]
    fn an_ancestor_limits_a_group_under_version_2() {
        let limits =
            [("/sys/fs/cgroup/a/b/memory.max", "max\n"), ("/sys/fs/cgroup/a/memory.max", "7000\n")];
        assert_eq!(free_with(VERSION_2, "0::/a/b\n", &limits), Some(7000));
    }

    #[test]
    fn other_systems_tell_nothing() {
        assert_eq!(free_memory(|_| None), None);
    }
}
