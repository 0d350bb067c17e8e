//! Room for large samples.

/// Makes room for `length` numbers in all. A sort scatters them over so many small pages that finding those takes
/// much of its time, so Linux is asked for large ones.
pub fn make_room(numbers: &mut Vec<u64>, length: usize) {
    if numbers.capacity() >= length {
        return;
    }
    numbers.reserve_exact(length - numbers.len());
    #[cfg(target_os = "linux")]
    ask_for_large_pages(numbers.spare_capacity_mut());
}

#[cfg(target_os = "linux")]
fn ask_for_large_pages<T>(room: &mut [T]) {
    const LARGE_PAGE: usize = 2 << 20;
    let start = room.as_mut_ptr().cast::<u8>();
    let skipped = start.align_offset(LARGE_PAGE);
    if let Some(bytes) = size_of_val(room).checked_sub(skipped) {
        let whole_pages = bytes - bytes % LARGE_PAGE;
        // SAFETY: the range lies within `room`, and this advice changes no content. A refusal costs only speed.
        unsafe { libc::madvise(start.add(skipped).cast(), whole_pages, libc::MADV_HUGEPAGE) };
    }
}
