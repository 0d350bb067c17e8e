//! A second Rust static library, with std and unwinding, to link beside lanerng.

#[unsafe(no_mangle)]
pub extern "C" fn neighbour_digits(value: u64) -> usize {
    std::panic::catch_unwind(|| value.to_string().len()).unwrap_or(0)
}
