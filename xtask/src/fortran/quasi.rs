//! The procedures of `lanerng_quasi` that differ only in the kinds of their arguments.

const REALS: [(&str, &str, &str); 2] = [("f64", "c_double", "no"), ("f32", "c_float", "yes")];
const INTEGERS: [(&str, &str); 2] = [("i32", "c_int32_t"), ("i64", "c_int64_t")];

fn procedure(name: &str, arguments: &str, declarations: &[&str], call: &str) -> String {
    let declarations: String = declarations.iter().map(|line| format!("    {line}\n")).collect();
    format!(
        "\n  pure subroutine {name}({arguments}, stat)\n{declarations}    integer, intent(out), optional :: stat\n    \
         call {call}, stat=stat)\n  end subroutine\n"
    )
}

pub fn procedures() -> String {
    let mut text = String::new();
    for (integer, kind) in INTEGERS {
        let dimension = format!("integer({kind}), intent(in) :: dimension");
        let declared = [
            "class(lanerng_sobol), intent(inout) :: points",
            &dimension,
            "type(lanerng_key), intent(in) :: key",
        ];
        let call = "build_points(points%own, int(dimension, c_int64_t)";
        text += &procedure(
            &format!("build_{integer}"),
            "points, dimension, key",
            &declared,
            &format!("{call}, key"),
        );
        text += &procedure(
            &format!("build_plain_{integer}"),
            "points, dimension",
            &declared[..2],
            call,
        );
    }
    for (real, kind, is_single) in REALS {
        let x = format!("real({kind}), intent(inout), contiguous, target :: x(..)");
        for (name, are_normal) in [("uniform", "no"), ("normal", "yes")] {
            for (integer, kind) in INTEGERS {
                let first = format!("integer({kind}), intent(in) :: first");
                text += &procedure(
                    &format!("{name}_{real}_{integer}"),
                    "points, x, first",
                    &["class(lanerng_sobol), intent(in) :: points", &x, &first],
                    &format!(
                        "write_points(points%own, {are_normal}, {is_single}, x, int(first, c_int64_t)"
                    ),
                );
            }
        }
        let normals = format!("real({kind}), intent(in), contiguous, target :: normals(..)");
        for (name, as_increments) in [("paths", "no"), ("increments", "yes")] {
            text += &procedure(
                &format!("{name}_{real}"),
                "bridge, x, normals",
                &["class(lanerng_bridge), intent(in) :: bridge", &x, &normals],
                &format!("transform(bridge%own, {as_increments}, {is_single}, x, normals"),
            );
        }
    }
    text
}
