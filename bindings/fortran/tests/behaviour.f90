! Ranks, sections, copies, checkpoints and errors. With an argument, it makes an error that has no `stat`.
program behaviour
  use, intrinsic :: iso_c_binding
  use checks
  use lanerng
  implicit none

  type :: model
    integer :: steps = 0
    type(lanerng_generator) :: rng
  end type

  if (command_argument_count() > 0) call unchecked_error()
  call every_rank()
  call sections()
  call copies_are_independent()
  call checkpoints()
  call errors()
  call a_parameter_for_each_element()
  call keyed_batches()
  call keyed_ranks_and_sections()
  call large_counts()
  call bad_keys_and_ids()

contains

  ! The first values of seed 42.
  function stream_of(length) result(x)
    integer, intent(in) :: length
    real(c_double) :: x(length)
    type(lanerng_generator) :: rng
    call rng%seed(42)
    call rng%gamma(x, 2.5d0, 1d0)
  end function

  subroutine every_rank()
    type(lanerng_generator) :: rng
    real(c_double) :: drawn(84), none(0, 3)
    real(c_double) :: x2(2,3)
    real(c_double) :: x3(2,1,3)
    real(c_double) :: x4(2,1,1,3)
    real(c_double) :: x5(2,1,1,1,3)
    real(c_double) :: x6(2,1,1,1,1,3)
    real(c_double) :: x7(2,1,1,1,1,1,3)
    real(c_double) :: x8(2,1,1,1,1,1,1,3)
    real(c_double) :: x9(2,1,1,1,1,1,1,1,3)
    real(c_double) :: x10(2,1,1,1,1,1,1,1,1,3)
    real(c_double) :: x11(2,1,1,1,1,1,1,1,1,1,3)
    real(c_double) :: x12(2,1,1,1,1,1,1,1,1,1,1,3)
    real(c_double) :: x13(2,1,1,1,1,1,1,1,1,1,1,1,3)
    real(c_double) :: x14(2,1,1,1,1,1,1,1,1,1,1,1,1,3)
    real(c_double) :: x15(2,1,1,1,1,1,1,1,1,1,1,1,1,1,3)
    call rng%seed(42)
    call rng%gamma(none, 2.5d0)
    call rng%gamma(x2, 2.5d0); drawn(1:6) = [x2]
    call rng%gamma(x3, 2.5d0); drawn(7:12) = [x3]
    call rng%gamma(x4, 2.5d0); drawn(13:18) = [x4]
    call rng%gamma(x5, 2.5d0); drawn(19:24) = [x5]
    call rng%gamma(x6, 2.5d0); drawn(25:30) = [x6]
    call rng%gamma(x7, 2.5d0); drawn(31:36) = [x7]
    call rng%gamma(x8, 2.5d0); drawn(37:42) = [x8]
    call rng%gamma(x9, 2.5d0); drawn(43:48) = [x9]
    call rng%gamma(x10, 2.5d0); drawn(49:54) = [x10]
    call rng%gamma(x11, 2.5d0); drawn(55:60) = [x11]
    call rng%gamma(x12, 2.5d0); drawn(61:66) = [x12]
    call rng%gamma(x13, 2.5d0); drawn(67:72) = [x13]
    call rng%gamma(x14, 2.5d0); drawn(73:78) = [x14]
    call rng%gamma(x15, 2.5d0); drawn(79:84) = [x15]
    call check(same(drawn, stream_of(84)), "ranks 2 to 15 fill in the order of their elements")
  end subroutine

  subroutine sections()
    type(lanerng_generator) :: rng, twin
    real(c_double) :: x(4, 3, 2)
    logical :: coins(3, 600)
    integer :: at
    x = 0
    call rng%seed(42)
    call rng%gamma(x(1, 3:1:-1, 1), 2.5d0)
    call rng%gamma(x(2:4:2, :, :), 2.5d0)
    call check(same([x(1, 3:1:-1, 1), x(2:4:2, :, :)], stream_of(15)), "sections are filled")
    call check(count(x > 0) == 15, "and nothing else is")
    coins = .false.
    twin = rng
    call rng%bernoulli(coins(2, :), 0.5d0)
    do at = 1, size(coins, 2)
      call twin%bernoulli(coins(3, at), 0.5d0)
    end do
    call check(all(coins(2, :) .eqv. coins(3, :)) .and. any(coins) .and. .not. any(coins(1, :)), "a long section of logicals")
  end subroutine

  subroutine expect_the_stream(rng, what)
    type(lanerng_generator), intent(inout) :: rng
    character(*), intent(in) :: what
    real(c_double) :: x(300), expected(301)
    expected = stream_of(301)
    call rng%gamma(x, 2.5d0)
    call check(same(x, expected(2:)), what)
  end subroutine

  function started() result(rng)
    type(lanerng_generator) :: rng
    real(c_double) :: x
    call rng%seed(42)
    call rng%gamma(x, 2.5d0)
  end function

  ! Among so many copies, some lie at other alignments than the original.
  subroutine copies_are_independent()
    type(lanerng_generator) :: original, many(40)
    type(lanerng_generator), allocatable :: sourced
    type(model) :: first, second
    integer :: at
    original = started()
    many = original
    allocate (sourced, source=original)
    first%rng = original
    second = first
    do at = 1, size(many)
      call expect_the_stream(many(at), "an array of copies")
    end do
    call expect_the_stream(sourced, "a sourced allocation")
    deallocate (sourced)
    call expect_the_stream(first%rng, "a component")
    call first%rng%seed(1, "mt19937")
    call expect_the_stream(second%rng, "the copy of a type that holds one")
    call expect_the_stream(original, "the original")
  end subroutine

  subroutine checkpoints()
    type(lanerng_generator) :: rng, restored
    integer(c_int8_t), allocatable :: checkpoint(:)
    integer :: stat
    rng = started()
    call rng%save(checkpoint)
    call restored%seed(1, "mt19937")
    call restored%load(checkpoint)
    call expect_the_stream(restored, "a restart")
    call rng%load(checkpoint(:40), stat)
    call check(index(lanerng_message(stat), "truncated") > 0, "a truncated checkpoint")
    call expect_the_stream(rng, "which changes nothing")
  end subroutine

  subroutine errors()
    type(lanerng_generator) :: rng, unseeded
    type(lanerng_weights) :: table
    type(lanerng_piecewise) :: density
    integer(c_int8_t), allocatable :: checkpoint(:)
    real(c_double) :: x(4), factor(2, 2)
    real(c_float) :: single
    integer :: k(4), stat
    logical :: coin
    rng = started()
    x = 7
    single = 7
    k = 7
    call rng%normal(x, sd=-1d0, stat=stat); call refused(stat, "standard deviation")
    call rng%normal(single, sd=-1.0, stat=stat); call refused(stat, "standard deviation")
    call rng%poisson(k(1), -1d0, stat); call refused(stat, "Poisson mean")
    call rng%binomial(k, -1, 0.5d0, stat); call refused(stat, "negative")
    call rng%below(k(1), -6, stat); call refused(stat, "negative")
    call rng%below(k(1), 0, stat); call refused(stat, "at least 1")
    call rng%between(k(1), 2, 1, stat); call refused(stat, "range")
    call rng%bernoulli(coin, 2d0, stat); call refused(stat, "probability")
    call rng%rotation(x(:3), stat); call refused(stat, "does not suit")
    call rng%dirichlet(x, [1d0, 2d0], stat); call refused(stat, "does not suit")
    call rng%weighted(k, table, stat); call refused(stat, "not been built")
    call rng%sample_distinct(k, 3, stat); call refused(stat, "larger than its population")
    call rng%seek(-1, stat=stat); call refused(stat, "negative")
    call rng%skip(-1, stat); call refused(stat, "negative")
    call rng%seed(1, "mt", stat=stat); call refused(stat, "unknown engine")
    call rng%seed(1, seeding="python", stat=stat); call refused(stat, "lacks this engine")
    call table%build([0d0], stat); call refused(stat, "weights")
    call density%build_constant([0d0, 1d0], [1d0, 1d0], stat); call refused(stat, "does not suit")
    call lanerng_factor_covariance(reshape([1d0, 2d0, 2d0, 1d0], [2, 2]), factor, stat); call refused(stat, "semi-definite")
    call unseeded%random(x, stat); call refused(stat, "not been seeded")
    call unseeded%random(x(1), stat); call refused(stat, "not been seeded")
    call unseeded%bits(k(1), stat); call refused(stat, "not been seeded")
    call unseeded%gamma(x(1), 1d0, stat=stat); call refused(stat, "not been seeded")
    call unseeded%save(checkpoint, stat); call refused(stat, "not been seeded")
    call unseeded%spawn(0, rng, stat); call refused(stat, "not been seeded")
    call unseeded%split(rng, stat); call refused(stat, "not been seeded")
    call check(len(unseeded%engine()) == 0, "no engine without a seed")
    call check(same([x, dble(single), dble(k)], spread(7d0, 1, 9)), "an error writes nothing")
    call expect_the_stream(rng, "and draws nothing")
    call rng%shuffle(k(:0), stat)
    call check(stat == 0, "success clears stat")
  end subroutine

  subroutine a_parameter_for_each_element()
    type(lanerng_generator) :: rng, twin
    real(c_double) :: means(20, 5), x(3)
    integer :: counts(20, 5), spaced(6), one, stat, i, j
    rng = started()
    means = reshape([(0.7d0 * i, i = 0, 99)], shape(means))
    counts = 7
    x = 7
    call rng%each_normal(x, 0d0, [1d0, -1d0, 1d0], stat); call refused(stat, "standard deviation")
    call rng%each_normal(x, 0d0, [1d0, 1d0], stat); call refused(stat, "wrong length")
    call rng%each_binomial(counts(:3, 1), [1, -1, 1], 0.5d0, stat); call refused(stat, "negative")
    call rng%each_poisson(counts(:2, 1), [1d0, 3d9], stat); call refused(stat, "does not fit")
    call check(all(counts == 7) .and. same(x, [7d0, 7d0, 7d0]), "a bad element writes nothing")
    call expect_the_stream(rng, "and draws nothing")

    twin = rng
    call rng%each_poisson(counts, means)
    do j = 1, 5
      do i = 1, 20
        call twin%poisson(one, means(i, j))
        call check(counts(i, j) == one, "elements are drawn in array order")
      end do
    end do
    call rng%each_binomial(spaced(::2), counts(1, 2:4), 0.5d0)
    do j = 2, 4
      call twin%binomial(one, counts(1, j), 0.5d0)
      call check(spaced(2 * j - 3) == one, "sections of elements")
    end do
  end subroutine

  subroutine keyed_batches()
    integer, parameter :: cells = 100000
    type(lanerng_key) :: key
    real(c_double), allocatable :: means(:)
    integer, allocatable :: whole(:), threaded(:)
    integer :: some(3), at, stat
    key = lanerng_key(3)
    allocate (means(cells), whole(cells), threaded(cells))
    do at = 1, cells
      means(at) = at / 500d0
    end do
    call key%poisson(whole, means)
    call key%poisson(threaded, means, threads=3)
    call check(all(whole == threaded), "threads change nothing")
    call key%poisson(some, means(90001:90003), lanerng_ids_from(90000))
    call check(all(some == whole(90001:90003)), "a range of ids")
    call key%poisson(some, means([70001, 6, 90001]), lanerng_ids([70000, 5, 90000]))
    call check(all(some == whole([70001, 6, 90001])), "a list of ids")
    call key%poisson(some(:0), means(:0), lanerng_ids(whole(:0)))
    some = 7
    call key%poisson(some, means(:2), stat=stat); call refused(stat, "wrong length")
    call key%poisson(some, 1d0, lanerng_ids([1, 2]), stat=stat); call refused(stat, "wrong length")
    call key%poisson(some, [1d0, -1d0, 1d0], stat=stat); call refused(stat, "Poisson mean")
    call key%binomial(some, [1, -1, 1], 0.5d0, stat=stat); call refused(stat, "negative")
    call check(all(some == 7), "a refused batch writes nothing")
  end subroutine

  subroutine keyed_ranks_and_sections()
    type(lanerng_key) :: key
    real(c_double) :: plain(6, 4), cube(2, 3, 4), wider(12, 4), scalar, sds(8), arrows(3, 4), arrow(3)
    integer :: counts(4), spaced(8), stat
    key = lanerng_key(3)
    sds = [1, 0, 2, 0, 3, 0, 4, 0]
    call key%normal(plain, 0d0, [1d0, 2d0, 3d0, 4d0])
    call key%normal(cube, 0d0, sds(::2))
    call key%normal(wider(::2, :), 0d0, sds(::2))
    call key%normal(scalar, 0d0, 3d0, lanerng_ids_from(2))
    call check(same([cube], [plain]) .and. same([wider(::2, :)], [plain]), "the last dimension counts the ids")
    call check(same([scalar], plain(:1, 3)), "a scalar has one id")
    call key%sphere(arrows)
    call key%sphere(arrow, lanerng_ids_from(3))
    call check(same(arrow, arrows(:, 4)), "and so has a vector")
    call key%binomial(counts, [10, 20, 30, 40], 0.5d0)
    call key%binomial(spaced(::2), 10 * nint(sds(::2)), 0.5d0)
    call check(all(spaced(::2) == counts), "a section of counts")
    call key%sphere(scalar, stat=stat); call refused(stat, "dimension")
    call key%normal(plain, 0d0, cube(:, :, 1), stat=stat); call refused(stat, "wrong length")
  end subroutine

  subroutine large_counts()
    type(lanerng_generator) :: rng, twin
    type(lanerng_key) :: key
    integer :: k(50), stat
    integer(c_int64_t) :: wide(50)
    rng = started()
    key = lanerng_key(1)
    k = 7
    wide = 7
    call rng%poisson(k, 3d9, stat); call refused(stat, "does not fit")
    call rng%poisson(k(1), 3d9, stat); call refused(stat, "does not fit")
    call rng%geometric(k, 1d-9, stat); call refused(stat, "does not fit")
    call rng%negative_binomial(k, 2d0, 1d-9, stat); call refused(stat, "does not fit")
    call rng%poisson(wide, 2d0**63, stat); call refused(stat, "does not fit")
    call key%poisson(k, 3d9, stat=stat); call refused(stat, "does not fit")
    call key%poisson(wide, 2d0**63, stat=stat); call refused(stat, "does not fit")
    call check(all(k == 7) .and. all(wide == 7), "a count that does not fit writes nothing")
    call expect_the_stream(rng, "and draws nothing")
    twin = rng
    call rng%poisson(k(1), 2d9)
    call rng%poisson(k(2:), 2d9)
    call twin%poisson(wide, 2d9)
    call check(all(k == wide), "large counts that fit")
  end subroutine

  subroutine bad_keys_and_ids()
    type(lanerng_key) :: key, unassigned, child
    real(c_double) :: x(2)
    integer :: stat
    x = 7
    call unassigned%random(x, stat=stat); call refused(stat, "not been assigned")
    child = unassigned%child(1)
    call child%normal(x, 0d0, 1d0, stat=stat); call refused(stat, "not been assigned")
    key = lanerng_key(0)
    child = key%child(-1)
    child = child%child(1)
    call child%random(x, stat=stat); call refused(stat, "negative")
    call key%random(x, lanerng_ids([1, -1]), stat=stat); call refused(stat, "negative")
    call key%random(x, lanerng_ids_from(-2), stat=stat); call refused(stat, "negative")
    call key%random(x, lanerng_ids(lanerng_pair_id([1, -1], 2)), stat=stat); call refused(stat, "negative")
    call check(same(x, [7d0, 7d0]), "a bad key or id writes nothing")
    call key%random(x, stat=stat)
    call check(stat == 0, "the key of seed 0")
  end subroutine

  subroutine unchecked_error()
    type(lanerng_key) :: key
    real(c_float) :: x(3)
    key = lanerng_key(1)
    call key%gamma(x, [1.0, -1.0, 1.0], 1.0)
  end subroutine

end program
