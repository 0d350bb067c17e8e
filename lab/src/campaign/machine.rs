//! How many workers this machine can hold.

/// The bytes that are free, within the control group's limit. Only Linux tells.
fn free_memory() -> Option<u64> {
    let read = |path: &str| std::fs::read_to_string(path).ok();
    let report = read("/proc/meminfo")?;
    let kibibytes: u64 =
        report.split_once("MemAvailable:")?.1.split_whitespace().next()?.parse().ok()?;
    let groups = read("/proc/self/cgroup").unwrap_or_default();
    let group = std::path::Path::new(
        groups.lines().find_map(|line| line.strip_prefix("0::")).unwrap_or("/"),
    );
    let limits = group.ancestors().filter_map(|group| {
        read(&format!("/sys/fs/cgroup{}/memory.max", group.display()))?.trim().parse().ok()
    });
    limits.chain([kibibytes << 10]).min()
}

/// One worker a core, as far as each can have `bytes_each` of memory.
pub fn default_jobs(bytes_each: u64) -> usize {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    free_memory().map_or(cores, |free| (free / bytes_each).clamp(1, cores as u64) as usize)
}
