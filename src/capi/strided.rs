//! Parameters that C passes as a pointer and a stride, with a value for each element.

use core::mem::MaybeUninit;
use core::ops::Range;

use super::pointers::{Input, Output};
use crate::Error;
use crate::keyed::{Parameter, Refusal};
use crate::sampling::kernel::MOST_PARAMETERS;
use crate::simd::Word;

/// A parameter's pointer, as its bits, and its stride.
pub(super) type Strided<W> = (Input<W>, usize);

pub(super) type Addresses = Range<usize>;

pub(super) fn addresses<T>(array: &[T]) -> Addresses {
    let Range { start, end } = array.as_ptr_range();
    start.addr()..end.addr()
}

/// The parameters of `count` elements, and the addresses that each takes up.
pub(super) fn parameters<W: Word>(
    arrays: &[Strided<W>],
    count: usize,
) -> Result<([Parameter<'_, W>; MOST_PARAMETERS], [Addresses; MOST_PARAMETERS]), Error> {
    let (mut parameters, mut memory) = ([Parameter::Each(&[][..]); _], [const { 0..0 }; _]);
    for (index, (pointer, stride)) in arrays.iter().enumerate().filter(|_| count > 0) {
        let length = (count - 1).saturating_mul(*stride).saturating_add(1);
        // SAFETY: C promises a value for each element, at this stride.
        let values = unsafe { pointer.array(length) }?;
        memory[index] = addresses(values);
        parameters[index] = match *stride {
            0 => Parameter::Constant(values[0]),
            1 => Parameter::Each(values),
            stride => Parameter::Strided { values, stride },
        };
    }
    Ok((parameters, memory))
}

/// The output, unless it overlaps one of `inputs`. Drawing in place is a natural mistake.
///
/// # Safety
///
/// C has promised room for `length` values.
pub(super) unsafe fn apart_from<'a, 'b, T>(
    mut inputs: impl Iterator<Item = &'b Addresses>,
    out: &'a mut Output<T>,
    length: usize,
) -> Result<&'a mut [T], Error> {
    let Range { start, end } = out.addresses(length)?;
    if inputs.any(|input| input.start.max(start) < input.end.min(end)) {
        return Err(Error::Overlap);
    }
    // SAFETY: the caller promises the length.
    unsafe { out.array(length) }
}

/// The cause of a refusal. Its element, if it has one, goes to `target`.
pub(super) fn traced(
    Refusal { error, element }: Refusal,
    target: &mut MaybeUninit<usize>,
) -> Error {
    if let Some(element) = element {
        target.write(element);
    }
    error
}
