//! How the procedures of a draw declare and check their arguments, and get the library's values into `x`.

use super::draws::{Draw, Form, Parameter, Storage, fortran_type, kind_of};
use crate::table::continued;

/// What an array of any rank needs, for the library to take it by its address.
pub const ANY_RANK: &str = "contiguous, target";

/// A block of statements that runs only while all has gone well.
pub fn if_well(statements: &[String]) -> String {
    match statements {
        [only] if !only.starts_with("if ") => format!("    if (status == 0) {only}\n"),
        _ => format!("    if (status == 0) then\n{}    end if\n", indented(statements)),
    }
}

pub fn indented(statements: &[String]) -> String {
    statements.iter().map(|statement| format!("      {statement}\n")).collect()
}

/// Declarations of `(type and attributes, name)`, with neighbours of one type on one line.
pub fn declared(entities: &[(String, String)]) -> String {
    let line = |same: &[(String, String)]| {
        let names: Vec<&str> = same.iter().map(|(_, name)| name.as_str()).collect();
        format!("    {} :: {}\n", same[0].0, names.join(", "))
    };
    entities.chunk_by(|first, second| first.0 == second.0).map(line).collect()
}

impl Parameter {
    pub fn fortran_type(&self, draw: &Draw) -> String {
        match &self.form {
            Form::Real { .. } | Form::Row if draw.has_narrow_reals => fortran_type("f32"),
            Form::Integer { .. } | Form::Counts if draw.has_narrow_integers => fortran_type("i32"),
            Form::Real { kind, .. } => fortran_type(kind),
            Form::Integer { .. } | Form::Counts => fortran_type(draw.value),
            Form::Row | Form::Matrix => fortran_type("f64"),
            Form::Table(name) => format!("type({name})"),
        }
    }

    /// Whether the library takes it as a `uint64_t`, and the procedure as 32 bits.
    pub fn is_widened(&self, draw: &Draw) -> bool {
        matches!(self.form, Form::Integer { unsigned_as: Some("u64") } | Form::Counts)
            && draw.value == "i32"
    }

    /// How the C function takes a matrix or a table from a stream.
    pub fn passed_whole(&self) -> Option<String> {
        let name = &self.name;
        match self.form {
            // `transpose` alone would give a view, whose packing gfortran's checks report.
            Form::Matrix => Some(format!("[transpose({name})]")),
            Form::Table(_) => Some(format!("{name}%entries, size({name}%entries, kind=c_size_t)")),
            _ => None,
        }
    }
}

impl Draw {
    pub fn stem(&self) -> String {
        let reals = if self.has_narrow_reals { "_of_f32" } else { "" };
        let integers = if self.has_narrow_integers { "_of_i32" } else { "" };
        format!("{}_{}{reals}{integers}", self.name, self.value)
    }

    pub fn names(&self) -> String {
        continued(self.parameters.iter().map(|parameter| parameter.name.clone()))
    }

    pub fn x(&self) -> (String, String) {
        (format!("{}, intent(inout), {ANY_RANK}", fortran_type(self.value)), "x(..)".into())
    }

    /// The C function's arguments between its first ones and the output.
    pub fn c_arguments(&self, passed: impl Fn(&Parameter) -> String) -> String {
        let sizes = self
            .vector
            .as_ref()
            .map(|vector| vector.sizes.to_string())
            .filter(|own| !own.is_empty());
        continued(self.parameters.iter().map(passed).chain(sizes))
    }

    /// Of tables, of the lengths of vectors, and of whether every index fits `x`.
    pub fn shared_checks(&self) -> String {
        let mut checks = String::new();
        for parameter in self.parameters.iter().filter(|own| matches!(own.form, Form::Table(_))) {
            checks += &format!(
                "    if (.not. allocated({}%entries)) status = lanerng_not_built\n",
                parameter.name
            );
        }
        if let Some(misfit) =
            self.vector.as_ref().map(|vector| &vector.misfit).filter(|own| !own.is_empty())
        {
            checks += &format!("    if ({misfit}) status = mismatched_lengths\n");
        }
        let indices = match (self.storage, self.value) {
            (Storage::Index, "i32") => "size(table%entries, kind=c_size_t)",
            (Storage::Pick, "i32") => "components_in(weights)",
            _ => return checks,
        };
        checks + &if_well(&[format!("if ({indices} > huge(0_c_int32_t)) status = does_not_fit")])
    }

    /// The type that the library's fill writes.
    pub fn drawn_type(&self) -> String {
        fortran_type(match self.storage {
            Storage::Direct => self.value,
            Storage::Count => "u64",
            Storage::Index => "size_t",
            Storage::Pick => "lanerng_pick",
            Storage::Logical => "uint8_t",
        })
    }

    /// The number for `x` of the library's `drawn`.
    pub fn converted(&self, drawn: &str) -> String {
        let as_x = |number: String| format!("int({number}, {})", kind_of(self.value));
        match self.storage {
            Storage::Direct | Storage::Logical => drawn.into(),
            Storage::Count => as_x(drawn.into()),
            Storage::Index => as_x(format!("{drawn} + 1")),
            Storage::Pick => as_x(format!("{drawn}%index + 1")),
        }
    }

    /// Whether the library's values can go straight to `x`, if they are known to fit.
    pub fn has_type_of_x(&self) -> bool {
        matches!((self.storage, self.value), (Storage::Direct, _) | (Storage::Count, "i64"))
    }

    /// Whether a fill may have to go by way of the array `drawn`.
    pub fn is_staged(&self) -> bool {
        !self.has_type_of_x() || self.bits.is_some()
    }

    /// The local variables of [`filling`](Self::filling).
    pub fn staging(&self) -> Vec<(String, String)> {
        if !self.is_staged() {
            return Vec::new();
        }
        let drawn = (format!("{}, allocatable, target", self.drawn_type()), "drawn(:)".into());
        let flat = (format!("{}, pointer, contiguous", fortran_type(self.value)), "flat(:)".into());
        if self.storage == Storage::Logical { vec![drawn] } else { vec![drawn, flat] }
    }

    /// The statements of a fill, from a `status` of 0. `call` gives the C call for the address of an output.
    pub fn filling(&self, call: impl Fn(&str) -> String) -> Vec<String> {
        if !self.is_staged() {
            return vec![format!("status = {}", call("c_loc(x)"))];
        }
        let mut statements = vec![
            "allocate (drawn(size(x, kind=c_size_t)), stat=status)".into(),
            "if (status /= 0) status = out_of_memory".into(),
            format!("if (status == 0) status = {}", call("c_loc(drawn)")),
        ];
        if self.storage == Storage::Logical {
            statements.push("if (status == 0) call store_truths(c_loc(drawn), size(x, kind=c_size_t), address_of(x))".into());
            return statements;
        }
        statements.push("call c_f_pointer(c_loc(x), flat, [size(x, kind=c_size_t)])".into());
        if self.bits.is_some() {
            statements
                .push("if (status == 0) status = status_of_counts(drawn, digits(flat))".into());
        }
        statements.push(format!("if (status == 0) flat = {}", self.converted("drawn")));
        statements
    }
}
