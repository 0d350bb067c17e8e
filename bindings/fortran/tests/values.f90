! Every procedure gives what the C library gives, in expected.c.
program values
  use, intrinsic :: iso_c_binding
  use checks
  use lanerng
  implicit none

  interface
    subroutine expect_sample(number, out) bind(c)
      import
      integer(c_int), value :: number
      integer(c_int64_t), intent(out) :: out(*)
    end subroutine
    integer(c_int) function expect_arrays(out) bind(c)
      import
      real(c_double), intent(out) :: out(*)
    end function
    integer(c_int) function expect_checkpoint(out, capacity) bind(c)
      import
      integer(c_int8_t), intent(out) :: out(*)
      integer(c_int), value :: capacity
    end function
  end interface

  real(c_double), allocatable :: drawn(:)

  call samples()
  call arrays()
  call positions()

contains

  subroutine compare(number, name, bits)
    integer, intent(in) :: number
    character(*), intent(in) :: name
    integer(c_int64_t), intent(in) :: bits(37)
    integer(c_int64_t) :: expected(37)
    call expect_sample(number, expected)
    call check(all(bits == expected), name)
  end subroutine

  subroutine samples()
    type(lanerng_generator) :: rng
    type(lanerng_key) :: key
    real(c_double) :: f64s(4, 10), infinity
    real(c_float) :: f32s(4, 10)
    integer(c_int64_t) :: i64s(4, 10)
    integer(c_int32_t) :: i32s(4, 10)
    logical :: logicals(4, 10)
    infinity = transfer(shiftl(2047_c_int64_t, 52), infinity)
    key = lanerng_key(42)
    include "samples.inc"
  end subroutine

  subroutine keep(more)
    real(c_double), intent(in) :: more(:)
    drawn = [drawn, more]
  end subroutine

  subroutine arrays()
    real(c_double), parameter :: mean(2) = [1, -1], weights(3) = [1, 2, 5], edges(3) = [0, 1, 10]
    real(c_double), parameter :: covariance(2, 2) = reshape([4d0, 1.2d0, 1.2d0, 1d0], [2, 2])
    real(c_double), parameter :: rows(3, 2) = reshape([1, 2, 5, 3, 3, 1], [3, 2])
    type(lanerng_generator) :: rng
    type(lanerng_key) :: key
    type(lanerng_ids) :: ids
    type(lanerng_weights) :: table
    type(lanerng_piecewise) :: density
    real(c_double) :: factor(2, 2), triples(3, 2), pairs(2, 2), pair(2), quaternion(4), cube(2, 2, 2), x, expected(200)
    integer :: counts(3, 2), picks(2, 2), balls(6), one
    allocate (drawn(0))
    call rng%seed(42)
    call lanerng_factor_covariance(covariance, factor)
    call check(all(abs(matmul(factor, transpose(factor)) - covariance) < 1d-14), "the factor, in Fortran's order")
    call table%build(weights)

    call rng%sphere(triples); call keep([triples])
    call rng%ball(pair); call keep(pair)
    call rng%rotation(quaternion); call keep(quaternion)
    call rng%multivariate_normal(pairs, mean, factor); call keep([pairs])
    call rng%dirichlet(triples(:, 1), weights); call keep(triples(:, 1))
    call rng%multinomial(counts, 900, weights); call keep([dble(counts)])
    call rng%multivariate_hypergeometric(counts, 6, [16, 8, 4]); call keep([dble(counts)])
    call rng%weighted_sample(picks(:, 1), weights); call keep(dble(picks(:, 1)))
    call rng%weighted(one, table); call keep([dble(one)])
    call rng%weighted(counts, table); call keep([dble(counts)])
    call density%build_constant(edges, weights(:2))
    call rng%piecewise(x, density); call keep([x])
    call density%build_linear(edges, weights)
    call rng%piecewise(pair, density); call keep(pair)
    call rng%sample_distinct(balls, 49); call keep(dble(balls))
    call rng%shuffle(balls); call keep(dble(balls))
    call rng%random(x); call keep([x])
    call rng%bits(one); call keep([dble(one)])
    call keep(lanerng_normal_quantile([0.025d0]))

    key = lanerng_key(-3)
    key = key%child(5)
    key = key%child(2_c_int64_t**35)
    ids = lanerng_ids([9_c_int64_t, 2_c_int64_t**40])
    call key%multivariate_normal(pairs, reshape(rows, [2, 2]), factor, ids); call keep([pairs])
    call key%dirichlet(triples, weights, ids); call keep([triples])
    call key%multinomial(counts, [7, 900], rows, ids); call keep([dble(counts)])
    call key%multivariate_hypergeometric(counts, [7, 900], [700, 80, 400], ids); call keep([dble(counts)])
    call key%weighted_sample(picks, rows, ids); call keep([dble(picks)])
    call key%piecewise(pair, density, ids); call keep(pair)
    call key%normal(pair, mean(1), [rows(1, :)], ids); call keep(pair)
    call key%sphere(cube, lanerng_ids_from(lanerng_pair_id(1, 3))); call keep([cube])
    one = expect_arrays(expected)
    call check(same(drawn, expected(:one)), "vectors, tables and samples")
    deallocate (drawn)
  end subroutine

  subroutine positions()
    type(lanerng_generator) :: rng, child, grandchild
    integer(c_int8_t), allocatable :: checkpoint(:)
    integer(c_int8_t) :: expected(2000)
    real(c_double) :: x(3)
    character(20) :: padded = "mrg32k3a"
    call rng%seed(-7, padded, seeding="r")
    call rng%seek(7, 2)
    call rng%next_substream()
    call check(rng%engine() == "mrg32k3a", "the engine")
    call check(all([rng%stream(), rng%substream()] == [7, 3]), "the place")
    call rng%spawn(3, child)
    call child%split(grandchild)
    call grandchild%random(x)
    call grandchild%rewind_substream()
    call grandchild%set_antithetic(.true.)
    call grandchild%skip(1000)
    call grandchild%save(checkpoint)
    call check(size(checkpoint) == expect_checkpoint(expected, size(expected)), "the checkpoint's length")
    call check(all(checkpoint == expected(:size(checkpoint))), "the checkpoint")
  end subroutine

end program
