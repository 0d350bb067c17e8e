! A program in default kinds, whatever the compiler's flags make them, with keyed draws in pure code. It compares with
! the explicit kinds and whole batches that values.f90 checks. With an argument, it makes an error in a pure function.
program default_kinds
  use, intrinsic :: iso_c_binding
  use checks
  use lanerng
  implicit none
  integer, parameter :: dp = c_double, long = c_int64_t, n = 600
  type(lanerng_key) :: root

  root = lanerng_key(42)
  if (command_argument_count() > 0) print *, kick(root, 1, 1, -1.0)
  call pure_code()
  call absent_parameters()
  call counts_from_streams()
  call counts_by_key_and_element()
  call extreme_parameters()
  call ids_and_errors()

contains

  elemental real function kick(key, step, tag, sd)
    type(lanerng_key), intent(in) :: key
    integer, intent(in) :: step, tag
    real, intent(in) :: sd
    type(lanerng_key) :: now
    now = key%child(step)
    kick = 0
    call now%normal(kick, sd=sd, id=tag)
  end function

  pure function failure(key, p)
    type(lanerng_key), intent(in) :: key
    real, intent(in) :: p
    character(:), allocatable :: failure
    logical :: coin
    integer :: stat
    call key%bernoulli(coin, p, id=0, stat=stat)
    failure = lanerng_message(stat)
  end function

  subroutine pure_code()
    type(lanerng_key) :: steps(2)
    real :: sds(n), kicks(n), whole(3, n, 3), parts(3, n, 3)
    integer :: tags(n), counts(n, 2), picks(2, n, 2), i
    logical :: coins(n, 2)
    tags = [(7 * i, i = 1, n)]
    sds = real(tags)
    steps = root%child([4, 5])
    call steps(2)%normal(kicks, 0.0, sds, lanerng_ids(tags))
    call check(all(bits_of(kicks) == bits_of(kick(root, 5, tags, sds))), "an elemental function")

    do concurrent (i = 1:n)
      call root%random(parts(:, i, 1), id=i - 1)
      call root%gamma(parts(:, i:i, 2), sds(i), ids=lanerng_ids([i - 1]))
      call root%sphere(parts(:, i, 3), id=i - 1)
      call root%poisson(counts(i, 1), sds(i), lanerng_ids_from(i - 1))
      call root%bernoulli(coins(i, 1), 0.25, id=lanerng_pair_id(i, 3))
      call root%weighted_sample(picks(:, i, 1), [1.0, 2.0, 5.0], id=i - 1)
    end do
    call root%random(whole(:, :, 1))
    call root%gamma(whole(:, :, 2), sds, 1.0)
    call root%sphere(whole(:, :, 3))
    call root%poisson(counts(:, 2), real(sds, dp))
    call root%bernoulli(coins(:, 2), 0.25_dp, lanerng_ids([(min(i, 3) + 2_long**32 * max(i, 3), i = 1, n)]))
    call root%weighted_sample(picks(:, :, 2), real([1, 2, 5], dp))
    call check(all(bits_of(parts) == bits_of(whole)), "reals in do concurrent")
    call check(all(counts(:, 1) == counts(:, 2)) .and. all(picks(:, :, 1) == picks(:, :, 2)), "integers in do concurrent")
    call check(all(coins(:, 1) .eqv. coins(:, 2)) .and. abs(count(coins(:, 1)) - n / 4) < 50, "logicals in do concurrent")
    call check(index(failure(root, 2.0), "probability") > 0, "stat in a pure function")
  end subroutine

  subroutine absent_parameters()
    type(lanerng_generator) :: rng, twin
    real :: x(4, 5), expected(4, 5), sds(8)
    sds = [1.0, 0.0, 2.0, 0.0, 3.0, 0.0, 4.0, 0.0]
    call rng%seed(1)
    twin = rng
    call root%uniform(x(:, 1)); call root%uniform(expected(:, 1), 0.0, 1.0)
    call root%normal(x(:, 2), sd=sds(::2)); call root%normal(expected(:, 2), 0.0, [1.0, 2.0, 3.0, 4.0])
    call root%normal(x(:, 3), sds(::2)); call root%normal(expected(:, 3), [1.0, 2.0, 3.0, 4.0], 1.0)
    call root%exponential(x(:, 4)); call root%exponential(expected(:, 4), 1.0)
    call rng%each_gamma(x(:, 5), sds(::2)); call twin%each_gamma(expected(:, 5), sds(::2), 1.0)
    call check(all(bits_of(x) == bits_of(expected)), "absent parameters have their standard values")
  end subroutine

  subroutine counts_from_streams()
    type(lanerng_generator) :: rng, twin
    type(lanerng_weights) :: table
    type(lanerng_piecewise) :: density
    integer :: k(3, 8)
    integer(long) :: wide(3, 9:13), expected(3, 13)
    real(dp) :: x(2, 2)
    logical :: coins(n, 2)
    call rng%seed(1); call twin%seed(1_long)
    call rng%seek(2_long, 3); call twin%seek(2, 3_long)
    call rng%poisson(k(:, 1), 4.5); call twin%poisson(expected(:, 1), 4.5_dp)
    call rng%binomial(k(:, 2), 90, 0.25); call twin%binomial(expected(:, 2), 90_long, 0.25_dp)
    call rng%geometric(k(:, 3), 0.125); call twin%geometric(expected(:, 3), 0.125_dp)
    call rng%negative_binomial(k(:, 4), 9.0, 0.25); call twin%negative_binomial(expected(:, 4), 9.0_dp, 0.25_dp)
    call rng%logseries(k(:, 5), 0.875); call twin%logseries(expected(:, 5), 0.875_dp)
    call rng%zipf(k(:, 6), 1.5, 100); call twin%zipf(expected(:, 6), 1.5_dp, 100_long)
    call rng%multinomial(k(:, 7), 90, [1.0, 2.0, 5.0]); call twin%multinomial(expected(:, 7), 90_long, real([1, 2, 5], dp))
    call table%build([1.0, 2.0, 5.0]); call rng%weighted(k(:, 8), table)
    call table%build(real([1, 2, 5], dp)); call twin%weighted(expected(:, 8), table)
    call rng%binomial(wide(:, 9), 90, 0.25); call twin%binomial(expected(:, 9), 90_long, 0.25_dp)
    call rng%below(wide(:, 10), 1000); call twin%below(expected(:, 10), 1000_long)
    call rng%between(wide(:, 11), -90, 90); call twin%between(expected(:, 11), -90_long, 90_long)
    call rng%sample_distinct(wide(:, 12), 49); call twin%sample_distinct(expected(:, 12), 49_long)
    call rng%hypergeometric(wide(:, 13), 50, 60, 70); call twin%hypergeometric(expected(:, 13), 50_long, 60_long, 70_long)
    call check(all(k == expected(:, :8)) .and. all(wide == expected(:, 9:)), "counts with default parameters")
    call rng%bernoulli(coins(:, 1), 0.25); call twin%bernoulli(coins(:, 2), 0.25_dp)
    call check(all(coins(:, 1) .eqv. coins(:, 2)), "bernoulli with a default real")
    call density%build_constant([0.0, 3.0], [2.0]); call rng%piecewise(x(1, 1), density)
    call density%build_linear([0.0, 3.0], [2.0, 1.0]); call rng%piecewise(x(2, 1), density)
    call density%build_constant(real([0, 3], dp), [2.0_dp]); call twin%piecewise(x(1, 2), density)
    call density%build_linear(real([0, 3], dp), real([2, 1], dp)); call twin%piecewise(x(2, 2), density)
    call check(same(x(:, 1), x(:, 2)), "tables of default reals")
  end subroutine

  ! Longer than a piece of a conversion.
  subroutine counts_by_key_and_element()
    type(lanerng_generator) :: rng, twin
    real :: p(n), rows(3, n)
    integer :: trials(n), k(3, n), i
    integer(long) :: wide(n), expected(n), vectors(3, n)
    trials = [(i, i = 1, n)]
    p = 1 / real(trials)
    rows = reshape([(real(i), i = 1, 3 * n)], shape(rows))
    call root%binomial(wide, trials, p); call root%binomial(expected, int(trials, long), real(p, dp))
    call check(all(wide == expected), "two parameters that are widened")
    call root%between(wide, -trials, 5); call root%between(expected, int(-trials, long), 5_long)
    call check(all(wide == expected), "negative bounds")
    call root%multinomial(k, trials, rows); call root%multinomial(vectors, int(trials, long), real(rows, dp))
    call check(all(k == vectors) .and. all(sum(k, 1) == trials), "rows of default reals")
    call rng%seed(1)
    twin = rng
    call rng%each_geometric(k(1, :), p)
    do i = 1, n
      call twin%geometric(expected(i), real(p(i), dp))
    end do
    call check(all(k(1, :) == expected), "a default real for each element")
  end subroutine

  ! No trap fires, and a subnormal number keeps its value.
  subroutine extreme_parameters()
    type(lanerng_generator) :: rng
    real(c_float) :: signalling, subnormals(3)
    integer :: k(3), expected(3), stat
    signalling = transfer(int(z"7fa00000", c_int32_t), signalling)
    subnormals = transfer(int([1, 2**22, 2**23 - 1], c_int32_t), subnormals)
    call rng%seed(1)
    call rng%poisson(k, signalling, stat); call refused(stat, "Poisson mean")
    call root%poisson(k, signalling, stat=stat); call refused(stat, "Poisson mean")
    call root%poisson(k, -subnormals(1), stat=stat); call refused(stat, "Poisson mean")
    call root%multinomial(k, 10**9, [subnormals(2:), tiny(subnormals)])
    call root%multinomial(expected, 10**9, real([2**22, 2**23 - 1, 2**23], dp) * 2.0_dp**(-149))
    call check(all(k == expected), "subnormal weights")
  end subroutine

  subroutine ids_and_errors()
    type(lanerng_generator) :: unseeded
    real :: x(3)
    integer :: k, stat
    integer(long) :: wide
    integer(c_int32_t) :: narrow
    call root%random(x(1), id=9_c_int16_t)
    call root%random(x(2), id=9_long)
    call root%random(x(3), lanerng_ids_from(9))
    call check(all(bits_of(x) == bits_of(x(3))), "an id of any kind")
    k = 7
    call root%below(k, 6, id=-1, stat=stat); call refused(stat, "negative")
    call root%below(k, 6, id=1.0, stat=stat); call refused(stat, "one integer")
    call root%below(k, 6, lanerng_ids([1]), id=1, stat=stat); call refused(stat, "together with ids")
    call root%below(k, 6, id=lanerng_pair_id(1_long, 2_long**31), stat=stat); call refused(stat, "pair")
    call root%below(k, 6, lanerng_ids([lanerng_pair_id(2_long**32, 1_long)]), stat=stat); call refused(stat, "pair")
    call root%below(k, -6, id=1, stat=stat); call refused(stat, "negative")
    call root%below(wide, -6, id=1, stat=stat); call refused(stat, "negative")
    call root%poisson(k, [1.0, 2.0], id=1, stat=stat); call refused(stat, "wrong length")
    call root%poisson(narrow, 3e9, id=1, stat=stat); call refused(stat, "does not fit")
    call unseeded%each_poisson(k, 1.0, stat); call refused(stat, "not been seeded")
    call check(k == 7, "an error writes nothing")
  end subroutine

end program
