//! The procedures of a draw. Fortran 2008 has no argument of any rank, so a short one for each rank calls the one
//! that does the work.

use super::draws::{Draw, Form, Parameter, Refusal, Storage, fortran_type};
use crate::table::continued;

/// The standard's limit.
const HIGHEST_RANK: usize = 15;
/// From this rank on the caller packs a section. Loops for that in every procedure would take minutes to optimise.
const LEAST_CONTIGUOUS_RANK: usize = 3;

const STAT: &str = "    integer, intent(out), optional :: stat\n";

pub struct Specific {
    pub name: String,
    text: String,
}

fn dimensions(rank: usize) -> String {
    if rank == 0 { String::new() } else { format!("({})", vec![":"; rank].join(",")) }
}

fn kind_of(name: &str) -> String {
    fortran_type(name).split(['(', ')']).nth(1).unwrap().into()
}

impl Parameter {
    /// The rank of the value that all ids share.
    fn rank(&self) -> usize {
        match self.form {
            Form::Row => 1,
            Form::Factor => 2,
            _ => 0,
        }
    }

    fn can_vary(&self) -> bool {
        !matches!(self.form, Form::Factor | Form::Table(_))
    }

    fn declared(&self, draw: &Draw, rank: usize, allows_default: bool) -> String {
        let (own, has_default) = match &self.form {
            Form::Real { kind, default } => (fortran_type(kind), default.is_some()),
            Form::Integer { .. } => (fortran_type(draw.value), false),
            Form::Row | Form::Factor => (fortran_type("f64"), false),
            Form::Table(name) => (format!("type({name})"), false),
        };
        let optional = if has_default && allows_default { ", optional" } else { "" };
        format!("    {own}, intent(in){optional} :: {}{}\n", self.name, dimensions(rank))
    }

    /// As the C function takes it.
    fn passed(&self, draw: &Draw, is_keyed: bool) -> String {
        let name = &self.name;
        let value = match &self.form {
            Form::Real { kind, default: Some(default) } if !is_keyed => {
                format!("given({name}, {default}.0_{})", kind_of(kind))
            }
            Form::Integer { unsigned_as: Some("u64") } if draw.value == "i32" => {
                format!("int({name}, c_int64_t)")
            }
            // `transpose` alone would give a view, whose packing gfortran's checks report.
            Form::Factor => format!("[transpose({name})]"),
            Form::Table(_) => {
                return format!("{name}%entries, size({name}%entries, kind=c_size_t)");
            }
            _ => name.clone(),
        };
        match self.form {
            _ if !is_keyed => value,
            Form::Factor => format!("{value}, 0_c_size_t"),
            Form::Row => format!("{value}, stride({}, size({name}, 1, c_size_t))", self.length()),
            _ => format!("{value}, stride({}, 1_c_size_t)", self.length()),
        }
    }

    /// The number of its values or rows, in a keyed draw.
    fn length(&self) -> String {
        format!("size({}, {}, c_size_t)", self.name, self.rank() + 1)
    }

    fn check(&self, is_keyed: bool) -> String {
        let name = &self.name;
        match self.form {
            Form::Integer { unsigned_as: Some(_) } if is_keyed => {
                format!("    if (any({name} < 0)) status = lanerng_negative\n")
            }
            Form::Integer { unsigned_as: Some(_) } => {
                format!("    if ({name} < 0) status = lanerng_negative\n")
            }
            Form::Table(_) => {
                format!("    if (.not. allocated({name}%entries)) status = lanerng_not_built\n")
            }
            _ => String::new(),
        }
    }
}

impl Draw {
    fn stem(&self) -> String {
        format!("{}_{}", self.name, self.value)
    }

    fn names(&self) -> String {
        continued(self.parameters.iter().map(|parameter| parameter.name.clone()))
    }

    fn x(&self, attributes: &str, dimensions: &str) -> String {
        format!("    {}, intent(inout){attributes} :: x{dimensions}\n", fortran_type(self.value))
    }

    fn stream_parameters(&self) -> String {
        self.parameters.iter().map(|own| own.declared(self, own.rank(), true)).collect()
    }

    fn c_arguments(&self, is_keyed: bool) -> String {
        let sizes =
            self.vector.map(|vector| vector.sizes.to_string()).filter(|own| !own.is_empty());
        continued(self.parameters.iter().map(|own| own.passed(self, is_keyed)).chain(sizes))
    }

    fn checks(&self, is_keyed: bool) -> String {
        let misfit = self.vector.map(|vector| vector.misfit).filter(|misfit| !misfit.is_empty());
        let misfit =
            misfit.map(|misfit| format!("    if ({misfit}) status = mismatched_lengths\n"));
        let checks = self.parameters.iter().map(|own| own.check(is_keyed));
        checks.chain(misfit).chain(self.check_of_indices()).collect()
    }

    fn check_of_indices(&self) -> Option<String> {
        let largest = match self.storage {
            _ if self.value == "i64" => return None,
            Storage::Index => {
                "if (status == 0) then\n      if (size(table%entries, kind=c_size_t) > huge(x)) status = does_not_fit\n    end if"
            }
            Storage::Pick => "if (size(weights, 1, c_size_t) > huge(x)) status = does_not_fit",
            _ => return None,
        };
        Some(format!("    {largest}\n"))
    }

    /// The type that the library's fill writes.
    fn drawn_type(&self) -> String {
        fortran_type(match self.storage {
            Storage::Direct => self.value,
            Storage::Count => "u64",
            Storage::Index => "size_t",
            Storage::Pick => "lanerng_pick",
            Storage::Logical => "uint8_t",
        })
    }

    /// The value for `x` of the library's `drawn`.
    fn converted(&self) -> String {
        let as_x = |number: &str| format!("int({number}, kind(x))");
        match self.storage {
            Storage::Direct => "drawn".into(),
            Storage::Count => as_x("drawn"),
            Storage::Index => as_x("drawn + 1"),
            Storage::Pick => as_x("drawn%index + 1"),
            Storage::Logical => "drawn /= 0".into(),
        }
    }

    /// Whether the library's values can go straight to `x`, if they are known to fit.
    fn has_type_of_x(&self) -> bool {
        matches!((self.storage, self.value), (Storage::Direct, _) | (Storage::Count, "i64"))
    }

    /// The declaration that a fill needs, and its statements. `call` gives the C call for an output.
    fn filling(&self, call: impl Fn(&str) -> String) -> (String, String) {
        let into = |out| format!("    if (status == 0) status = {}\n", call(out));
        if self.has_type_of_x() && self.bits.is_none() {
            return (String::new(), into("x"));
        }
        let check = if self.bits.is_some() {
            "    if (status == 0) status = status_of_counts(drawn, digits(x))\n"
        } else {
            ""
        };
        (
            format!("    {}, allocatable :: drawn(:)\n", self.drawn_type()),
            format!(
                "    allocate (drawn(size(x, kind=c_size_t)), stat=allocation)
    if (allocation /= 0) status = out_of_memory\n{}{check}    if (status == 0) x = {}\n",
                into("drawn"),
                self.converted()
            ),
        )
    }

    /// [`filling`](Self::filling) from a stream. Counts that do not fit must leave the generator where it was, so
    /// parameters that could give one have it copied first.
    fn filling_from_stream(&self, call: impl Fn(&str) -> String) -> (String, String) {
        let (drawn, statements) = self.filling(&call);
        let Some(bits) = &self.bits else { return (drawn, statements) };
        let if_all_fit = if self.has_type_of_x() {
            format!(
                "    if (.not. may_overflow) then\n      call finish({}, \"{}\", stat)\n      return\n    end if\n",
                call("x"),
                self.name
            )
        } else {
            String::new()
        };
        (
            drawn + "    type(lanerng_generator) :: before\n    logical :: may_overflow\n",
            format!(
                "    may_overflow = {bits} > digits(x)
{if_all_fit}    if (may_overflow) call copy_generator(rng, before)
{statements}    if (may_overflow .and. status == does_not_fit) call undo(rng, before)\n"
            ),
        )
    }
}

fn locals(drawn: &str) -> String {
    format!("{drawn}    integer :: status{}\n", if drawn.is_empty() { "" } else { ", allocation" })
}

/// The declarations and statements that set `drawn` by the library's single draw, or else `status`.
fn drawing_singly(draw: &Draw) -> (String, String) {
    let (c_name, arguments) = (&draw.c_name, draw.c_arguments(false));
    let plain = format!("      drawn = c_{c_name}(handle(rng){arguments})\n");
    match draw.refusal {
        Refusal::Foreseen => (String::new(), plain),
        Refusal::Nan => (
            format!("    {} :: nothing(1)\n", draw.drawn_type()),
            plain
                + &format!(
                    "      if (is_nan(drawn)) status = c_fill_{c_name}(handle(rng){arguments}, nothing, 0_c_size_t)\n"
                ),
        ),
        Refusal::Status => (
            "    integer(c_int) :: refusal(1)\n".into(),
            format!(
                "      refusal = 0\n      drawn = c_checked_{c_name}(handle(rng){arguments}, refusal)\n      status = refusal(1)\n"
            ),
        ),
    }
}

/// By the library's single draw, which is faster than a fill of one.
fn single(draw: &Draw) -> Specific {
    let (stem, names, generic) = (draw.stem(), draw.names(), &draw.name);
    let name = format!("{stem}_0");
    let (drawn, converted) = match draw.storage {
        Storage::Logical => (fortran_type("bool"), "drawn".into()),
        _ => (draw.drawn_type(), draw.converted()),
    };
    let (mut declarations, statements) = drawing_singly(draw);
    let first_status = match draw.refusal {
        Refusal::Foreseen => "merge(0, lanerng_not_seeded, allocated(rng%memory))",
        _ => "0",
    };
    let mut if_large = String::new();
    if let Some(bits) = &draw.bits {
        declarations += &format!("    {} :: one(1)\n", fortran_type(draw.value));
        // The fill can take back a count that does not fit.
        if_large = format!(
            "    if ({bits} > digits(x)) then
      call fill_{stem}(rng, one, 1_c_size_t{names}, status)
      if (status == 0) x = one(1)
      call finish(status, \"{generic}\", stat)
      return
    end if
"
        );
    }
    let text = format!(
        "
  subroutine {name}(rng, x{names}, stat)
    class(lanerng_generator), intent(inout), target :: rng
{}{}{STAT}    {drawn} :: drawn
{declarations}    integer :: status
{if_large}    status = {first_status}
{}    if (status == 0) then
{statements}      if (status == 0) x = {converted}
    end if
    call finish(status, \"{generic}\", stat)
  end subroutine
",
        draw.x("", ""),
        draw.stream_parameters(),
        draw.checks(false),
    );
    Specific { name, text }
}

pub fn stream_specifics(draw: &Draw) -> Vec<Specific> {
    let (stem, names) = (draw.stem(), draw.names());
    let of_rank = |rank| {
        let name = format!("{stem}_{rank}");
        let sizes = match (draw.vector, rank) {
            (None, _) => "size(x, kind=c_size_t)",
            (Some(_), 1) => "size(x, 1, c_size_t), 1_c_size_t",
            (Some(_), _) => "size(x, 1, c_size_t), size(x, 2, c_size_t)",
        };
        let contiguous = if rank < LEAST_CONTIGUOUS_RANK { "" } else { ", contiguous" };
        let text = format!(
            "  subroutine {name}(rng, x{names}, stat)
    class(lanerng_generator), intent(inout) :: rng
{}{}{STAT}    call fill_{stem}(rng, x, {sizes}{names}, stat)
  end subroutine
",
            draw.x(contiguous, &dimensions(rank)),
            draw.stream_parameters()
        );
        Specific { name, text }
    };
    match draw.vector {
        Some(_) => (1..=2).map(of_rank).collect(),
        None => [single(draw)].into_iter().chain((1..=HIGHEST_RANK).map(of_rank)).collect(),
    }
}

fn texts(specifics: Vec<Specific>) -> String {
    specifics.into_iter().map(|specific| specific.text).collect()
}

pub fn from_stream(draw: &Draw) -> String {
    let Draw { name, c_name, .. } = draw;
    let sizes = if draw.vector.is_some() { "components, length" } else { "length" };
    let arguments = draw.c_arguments(false);
    let (drawn, statements) = draw.filling_from_stream(|out| {
        format!("c_fill_{c_name}(handle(rng){arguments}, {out}, length)")
    });
    format!(
        "
  subroutine fill_{}(rng, x, {sizes}{}, stat)
    class(lanerng_generator), intent(inout), target :: rng
    integer(c_size_t), intent(in) :: {sizes}
{}{}{STAT}{}    status = 0
{}{statements}    call finish(status, \"{name}\", stat)
  end subroutine
{}",
        draw.stem(),
        draw.names(),
        draw.x("", &format!("({})", sizes.replace(",", " *"))),
        draw.stream_parameters(),
        locals(&drawn),
        draw.checks(false),
        texts(stream_specifics(draw))
    )
}

fn keyed_options(target: &str) -> String {
    format!(
        "    type(lanerng_ids), intent(in), optional{target} :: ids
    integer, intent(in), optional :: threads\n{STAT}"
    )
}

/// For `x` with or without a width, where bit `n` of `varying` says that parameter `n` has a value for each id.
fn keyed_specific(draw: &Draw, has_width: bool, varying: usize) -> Specific {
    let (stem, components) = (draw.stem(), usize::from(draw.vector.is_some()));
    let rank = components + usize::from(has_width) + 1;
    let extent = |dimension| format!("size(x, {dimension}, c_size_t)");
    let width = if has_width { extent(rank - 1) } else { "1_c_size_t".into() };
    let sizes = continued(draw.vector.map(|_| extent(1)).into_iter().chain([width, extent(rank)]));
    let (mut declared, mut passed) = (String::new(), String::new());
    for (at, parameter) in draw.parameters.iter().enumerate() {
        let (name, varies) = (&parameter.name, varying >> at & 1);
        declared += &parameter.declared(draw, parameter.rank() + varies, false);
        passed += &match parameter.rank() {
            _ if varies == 1 || !parameter.can_vary() => format!(", {name}"),
            0 => format!(", [{name}]"),
            _ => format!(", reshape({name}, [size({name}), 1])"),
        };
    }
    let name = format!("keyed_{stem}_{rank}_{varying}");
    let contiguous = if rank < LEAST_CONTIGUOUS_RANK { "" } else { ", contiguous" };
    let text = format!(
        "  subroutine {name}(key, x{}, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
{}{declared}{}    call keyed_{stem}(key, x{sizes}{passed}, ids, threads, stat)
  end subroutine
",
        draw.names(),
        draw.x(contiguous, &dimensions(rank)),
        keyed_options("")
    );
    Specific { name, text }
}

pub fn keyed_specifics(draw: &Draw) -> Vec<Specific> {
    let fixed = draw.parameters.iter().enumerate().filter(|(_, own)| !own.can_vary());
    let fixed: usize = fixed.map(|(at, _)| 1 << at).sum();
    let choices = (0..1 << draw.parameters.len()).filter(|varying| varying & fixed == 0);
    choices
        .flat_map(|varying| [false, true].map(|has_width| keyed_specific(draw, has_width, varying)))
        .collect()
}

pub fn keyed(draw: &Draw) -> String {
    let Draw { name, c_name, .. } = draw;
    let sizes = if draw.vector.is_some() { "components, width, length" } else { "width, length" };
    let declare =
        |own: &Parameter| own.declared(draw, own.rank() + usize::from(own.can_vary()), false);
    let lengths: Vec<String> =
        draw.parameters.iter().filter(|own| own.can_vary()).map(Parameter::length).collect();
    let arguments = draw.c_arguments(true);
    let (drawn, statements) = draw.filling(|out| {
        format!("c_keyed_parallel_{c_name}(batch, thread_count(threads){arguments}, {out})")
    });
    let (element, statements) = if lengths.is_empty() {
        ("", format!("{statements}    call finish(status, \"{name}\", stat)\n"))
    } else {
        (
            "    integer(c_size_t) :: element(1)\n    logical :: is_whole\n",
            format!(
                "    is_whole = status == 0
{statements}    element = -1
    if (is_whole .and. status /= 0) then
      if (c_keyed_check_{c_name}(batch{arguments}, element) /= status) element = -1
    end if
    call finish(status, \"{name}\", stat, element(1))\n"
            ),
        )
    };
    format!(
        "
  subroutine keyed_{}(key, x, {sizes}{}, ids, threads, stat)
    class(lanerng_key), intent(in) :: key
    integer(c_size_t), intent(in) :: {sizes}
{}{}{}    type(c_batch) :: batch
{element}{}    call describe(batch, key, width, length, [{}], ids, status)
{}{statements}  end subroutine
{}",
        draw.stem(),
        draw.names(),
        draw.x("", &format!("({})", sizes.replace(",", " *"))),
        draw.parameters.iter().map(declare).collect::<String>(),
        keyed_options(", target"),
        locals(&drawn),
        if lengths.is_empty() { "length".into() } else { lengths.join(", ") },
        draw.checks(true),
        texts(keyed_specifics(draw))
    )
}
