//! Everything that the core can refuse.

use core::fmt;

/// Why a call was refused. A call that fails has changed, drawn and written nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
// The numbers are the C API's status codes: they never change. A new variant joins `ALL` too.
#[repr(i32)]
pub enum Error {
    /// A pointer that the C API needs is null.
    NullPointer = 1,
    /// The C API could not allocate a generator.
    OutOfMemory = 2,
    /// A C array is misaligned or larger than memory, or a number is not one of its enumeration.
    BadArgument = 3,
    /// No engine has that name.
    UnknownEngine = 4,
    /// No backend has that name.
    UnknownBackend = 5,
    /// This CPU lacks the backend.
    BackendUnavailable = 6,
    /// The state or key has a number of words that the engine does not take.
    StateLength = 7,
    /// A word of the state or key has more bits than the engine's words.
    WordTooWide = 8,
    /// The engine excludes this state, such as all zeros for xoshiro.
    ForbiddenState = 9,
    /// The memory is smaller than the generator or checkpoint.
    MemoryTooSmall = 10,
    /// The memory is not aligned to 8 bytes.
    MemoryMisaligned = 11,
    /// The operating system gave no random bytes.
    NoEntropy = 12,
    /// The text is not a number.
    NotANumber = 13,
    /// The distance is above 2^256.
    DistanceTooLarge = 14,
    /// The engine cannot jump, and the distance is above the 2^32 words that it will step.
    CannotJump = 15,
    /// The engine cannot jump, so it has only stream 0.
    NoStreams = 16,
    /// The stream number is past the engine's last.
    NoSuchStream = 17,
    /// The substream number is past the stream's last.
    NoSuchSubstream = 18,
    /// A leapfrog needs `index < count <= 2^20`.
    BadLeapfrog = 19,
    /// The call is not defined for a generator that leapfrogs.
    Leapfrogging = 20,
    /// The bytes do not begin as a checkpoint does.
    NotACheckpoint = 21,
    /// The checkpoint ends early.
    CheckpointTruncated = 22,
    /// The checkpoint fails its checksum or holds impossible values.
    CheckpointDamaged = 23,
    /// The checkpoint comes from a later version of lanerng.
    CheckpointNewer = 24,
    /// The checkpoint belongs to another engine.
    CheckpointEngine = 25,
    /// The bound of an integer is not positive.
    BadBound = 26,
    /// The range is empty or not finite.
    BadRange = 27,
    /// The probability is outside its domain.
    BadProbability = 28,
    /// The mean is not finite.
    BadMean = 29,
    /// The standard deviation is negative or not finite.
    BadStandardDeviation = 30,
    /// The rate is not positive and finite.
    BadRate = 31,
    /// The shape is not positive and finite.
    BadShape = 32,
    /// The scale is not positive and finite.
    BadScale = 33,
    /// The degrees of freedom are not positive and finite.
    BadDegreesOfFreedom = 34,
    /// The Poisson mean is outside 0 to 2^63.
    BadPoissonMean = 35,
    /// The geometric probability is outside 2^-58 to 1.
    BadGeometricProbability = 36,
    /// A weight is negative or not finite, or none is positive.
    BadWeights = 37,
    /// The sample is larger than its population.
    SampleTooLarge = 38,
    /// With these parameters a variate could overflow its type.
    Overflow = 39,
    /// No seeding has that name.
    UnknownSeeding = 40,
    /// The other program does not have this engine.
    SeedingLacksEngine = 41,
    /// The seed is not one of R's integers.
    BadRSeed = 42,
    /// Only the Mersenne Twisters have a table.
    NotAMersenneTwister = 43,
    /// The position is past the end of the table.
    BadTablePosition = 44,
    /// No table continues as this generator does.
    NoEquivalentTable = 45,
    /// The struct for a prepared distribution is all zeros.
    NotPrepared = 46,
    /// The width of a batch is not from 1 to 65536.
    BadWidth = 47,
    /// The range of ids runs past 2^64 - 1.
    IdsWrap = 48,
    /// The size of an id is not 4 or 8.
    BadIdSize = 49,
    /// An array does not have the length that the number of elements needs.
    WrongLength = 50,
    /// The output overlaps the ids, a parameter or another input.
    Overlap = 51,
    /// The location is not finite.
    BadLocation = 52,
    /// The standard deviation of a truncated normal is not positive and finite.
    BadPositiveDeviation = 53,
    /// The lower bound is not below the upper.
    BadBounds = 54,
    /// The mode is outside the range.
    BadMode = 55,
    /// The concentration is negative or not finite.
    BadConcentration = 56,
    /// The mean of an inverse Gaussian is not positive and finite.
    BadPositiveMean = 57,
    /// The number of successes is not positive and finite.
    BadSuccesses = 58,
    /// The probability of a success is not above 0 and at most 1.
    BadSuccessProbability = 59,
    /// The items of all kinds are more than 2^64 - 1 together.
    PopulationTooLarge = 60,
    /// The dimension is 0.
    BadDimension = 61,
    /// The length of an array does not suit the dimension, or another array.
    MismatchedLengths = 62,
    /// An entry of a covariance or a factor is not finite.
    BadMatrix = 63,
    /// The covariance is not symmetric.
    NotSymmetric = 64,
    /// The covariance is not positive semi-definite.
    NotPositiveSemiDefinite = 65,
    /// One of the probabilities is negative or not finite, or none is positive.
    BadProbabilities = 66,
    /// The edges of the pieces are too few, are not finite, or do not increase.
    BadEdges = 67,
    /// The sample is larger than the number of positive weights.
    TooFewWeights = 68,
    /// The vectors of one id take more than 2^24 variates.
    TooManyValues = 69,
    /// A count, an id, or the number of a stream or child is negative.
    Negative = 70,
    /// An argument or a variate does not fit its integer type.
    DoesNotFit = 71,
    /// The prepared distribution draws from a table, and was prepared by another process.
    TableOfAnotherProcess = 72,
    /// `gsl_rng_fread` has read what another type of generator wrote.
    ForeignGslState = 73,
    /// The noncentrality is negative or not finite.
    BadNoncentrality = 74,
    /// The `p` of a logarithmic series is not from 0 to below 1.
    BadSeriesProbability = 75,
    /// A Zipf exponent is not positive, or is at most 1 without a last value.
    BadExponent = 76,
    /// The last value of a Zipf distribution is above 9.2e18.
    BadLastValue = 77,
    /// The dimension of Sobol' points is above 21201, or above 256 with the small set of direction numbers.
    DimensionTooLarge = 78,
    /// The points run past number 2^32 - 1.
    PastLastPoint = 79,
    /// The times of a bridge are none, are negative or not finite, or do not increase.
    BadTimes = 80,
    /// A bridge has no factor, or 2^32 or more normals in a row.
    BadFactors = 81,
    /// The memory holds no Sobol' table, or no bridge.
    NotATable = 82,
}

impl Error {
    /// Every error, for the C API to find one by its number.
    #[cfg(feature = "capi")]
    pub(crate) const ALL: &[Self] = &[
        Self::NullPointer,
        Self::OutOfMemory,
        Self::BadArgument,
        Self::UnknownEngine,
        Self::UnknownBackend,
        Self::BackendUnavailable,
        Self::StateLength,
        Self::WordTooWide,
        Self::ForbiddenState,
        Self::MemoryTooSmall,
        Self::MemoryMisaligned,
        Self::NoEntropy,
        Self::NotANumber,
        Self::DistanceTooLarge,
        Self::CannotJump,
        Self::NoStreams,
        Self::NoSuchStream,
        Self::NoSuchSubstream,
        Self::BadLeapfrog,
        Self::Leapfrogging,
        Self::NotACheckpoint,
        Self::CheckpointTruncated,
        Self::CheckpointDamaged,
        Self::CheckpointNewer,
        Self::CheckpointEngine,
        Self::BadBound,
        Self::BadRange,
        Self::BadProbability,
        Self::BadMean,
        Self::BadStandardDeviation,
        Self::BadRate,
        Self::BadShape,
        Self::BadScale,
        Self::BadDegreesOfFreedom,
        Self::BadPoissonMean,
        Self::BadGeometricProbability,
        Self::BadWeights,
        Self::SampleTooLarge,
        Self::Overflow,
        Self::UnknownSeeding,
        Self::SeedingLacksEngine,
        Self::BadRSeed,
        Self::NotAMersenneTwister,
        Self::BadTablePosition,
        Self::NoEquivalentTable,
        Self::NotPrepared,
        Self::BadWidth,
        Self::IdsWrap,
        Self::BadIdSize,
        Self::WrongLength,
        Self::Overlap,
        Self::BadLocation,
        Self::BadPositiveDeviation,
        Self::BadBounds,
        Self::BadMode,
        Self::BadConcentration,
        Self::BadPositiveMean,
        Self::BadSuccesses,
        Self::BadSuccessProbability,
        Self::PopulationTooLarge,
        Self::BadDimension,
        Self::MismatchedLengths,
        Self::BadMatrix,
        Self::NotSymmetric,
        Self::NotPositiveSemiDefinite,
        Self::BadProbabilities,
        Self::BadEdges,
        Self::TooFewWeights,
        Self::TooManyValues,
        Self::Negative,
        Self::DoesNotFit,
        Self::TableOfAnotherProcess,
        Self::ForeignGslState,
        Self::BadNoncentrality,
        Self::BadSeriesProbability,
        Self::BadExponent,
        Self::BadLastValue,
        Self::DimensionTooLarge,
        Self::PastLastPoint,
        Self::BadTimes,
        Self::BadFactors,
        Self::NotATable,
    ];

    /// The message, with a NUL at the end for C.
    pub(crate) const fn text(self) -> &'static core::ffi::CStr {
        match self {
            Self::NullPointer => c"a pointer is null",
            Self::OutOfMemory => c"out of memory",
            Self::BadArgument => {
                c"an array is misaligned or impossibly long, or an enumeration has no such value"
            }
            Self::UnknownEngine => c"unknown engine",
            Self::UnknownBackend => c"unknown backend: the names are scalar, avx2, avx512 and neon",
            Self::BackendUnavailable => c"this CPU lacks that backend",
            Self::StateLength => c"the state or key has the wrong number of words for this engine",
            Self::WordTooWide => c"a word of the state or key is wider than the engine's words",
            Self::ForbiddenState => c"forbidden state: the engine would be stuck or out of range",
            Self::MemoryTooSmall => c"the memory is too small",
            Self::MemoryMisaligned => c"the memory is misaligned",
            Self::NoEntropy => c"the operating system gave no random bytes",
            Self::NotANumber => {
                c"not a number: write it in decimal, as 0x followed by hex, or as 2^K"
            }
            Self::DistanceTooLarge => c"the number is above 2^256",
            Self::CannotJump => c"this engine cannot jump, and steps at most 2^32 words",
            Self::NoStreams => c"this engine cannot jump, so it has no streams: split or spawn it",
            Self::NoSuchStream => c"the stream number is past this engine's last stream",
            Self::NoSuchSubstream => c"the substream number is past the last substream",
            Self::BadLeapfrog => c"a leapfrog needs index < count <= 2^20",
            Self::Leapfrogging => c"the generator already leapfrogs",
            Self::NotACheckpoint => c"not a lanerng checkpoint",
            Self::CheckpointTruncated => c"the checkpoint is truncated",
            Self::CheckpointDamaged => c"the checkpoint is damaged",
            Self::CheckpointNewer => c"the checkpoint comes from a newer version of lanerng",
            Self::CheckpointEngine => c"the checkpoint belongs to another engine",
            Self::BadBound => c"the bound must be at least 1",
            Self::BadRange => c"the range must be finite and not empty",
            Self::BadProbability => {
                c"the probability must be from 0 to 1 (for a quantile, strictly between)"
            }
            Self::BadMean => c"the mean must be finite",
            Self::BadStandardDeviation => c"the standard deviation must be finite and not negative",
            Self::BadRate => c"the rate must be positive and finite",
            Self::BadShape => c"a shape must be positive and finite",
            Self::BadScale => c"the scale must be positive and finite",
            Self::BadDegreesOfFreedom => c"the degrees of freedom must be positive and finite",
            Self::BadPoissonMean => c"a Poisson mean must be from 0 to 2^63",
            Self::BadGeometricProbability => c"a geometric probability must be from 2^-58 to 1",
            Self::BadWeights => c"weights must be finite, none negative and at least one positive",
            Self::SampleTooLarge => c"the sample is larger than its population",
            Self::Overflow => c"with these parameters a variate could overflow its type",
            Self::UnknownSeeding => c"unknown seeding: the names are numpy, python and r",
            Self::SeedingLacksEngine => {
                c"that program lacks this engine: numpy has pcg64, pcg64dxsm, sfc64, philox4x64-10 and \
                  mt19937; python has mt19937; r has mt19937 and mrg32k3a"
            }
            Self::BadRSeed => c"a seed for R must be from -(2^31-1) to 2^31-1",
            Self::NotAMersenneTwister => c"only mt19937 and mt19937-64 have a table",
            Self::BadTablePosition => c"the position is past the end of the table",
            Self::NotPrepared => c"the distribution has not been prepared",
            Self::BadWidth => c"the width of a batch must be from 1 to 65536",
            Self::IdsWrap => c"the range of ids runs past 2^64 - 1",
            Self::BadIdSize => c"the size of an id must be 4 or 8 bytes",
            Self::WrongLength => {
                c"an array has the wrong length: a parameter needs a value for each element, and a keyed output `width` of them"
            }
            Self::Overlap => c"the output overlaps the ids or a parameter, or a bridge's normals",
            Self::BadLocation => c"the location must be finite",
            Self::BadPositiveDeviation => c"the standard deviation must be positive and finite",
            Self::BadBounds => c"the lower bound must be below the upper bound",
            Self::BadMode => c"the mode must be from low to high",
            Self::BadConcentration => c"the concentration kappa must be finite and not negative",
            Self::BadPositiveMean => c"the mean must be positive and finite",
            Self::BadSuccesses => c"the number of successes r must be positive and finite",
            Self::BadSuccessProbability => c"the probability p must be above 0 and at most 1",
            Self::PopulationTooLarge => c"the whole population must be below 2^64",
            Self::BadDimension => c"the dimension must be at least 1",
            Self::MismatchedLengths => c"the length of an array does not suit the dimension, or another array",
            Self::BadMatrix => c"every entry of a covariance or a factor must be finite",
            Self::NotSymmetric => c"the covariance is not symmetric",
            Self::NotPositiveSemiDefinite => c"the covariance is not positive semi-definite",
            Self::BadProbabilities => c"the probabilities must be finite, none negative and at least one positive",
            Self::BadEdges => c"the edges must be at least two, finite and increasing",
            Self::TooFewWeights => c"the sample is larger than the number of positive weights",
            Self::TooManyValues => c"for each id, the width times the dimension (or the number of weights) must be at most 2^24",
            Self::Negative => c"a count, an id, or the number of a stream or child is negative",
            Self::DoesNotFit => c"an argument or a variate does not fit its integer type",
            Self::TableOfAnotherProcess => c"the distribution's table is in another process: prepare it again",
            Self::ForeignGslState => c"gsl_rng_fread has read a state that this lanerng type did not write",
            Self::BadNoncentrality => c"the noncentrality must be finite and not negative",
            Self::BadSeriesProbability => c"p must be at least 0 and below 1",
            Self::BadExponent => c"the exponent must be above 1, or with a last value above 0",
            Self::BadLastValue => c"the last value must be at most 9.2e18",
            Self::DimensionTooLarge => c"Sobol' points have at most 21201 dimensions, or 256 with the small set of direction numbers",
            Self::PastLastPoint => c"a Sobol' sequence ends after 2^32 points: for more, take another replicate",
            Self::NotATable => c"the Sobol' points or the bridge have not been made",
            Self::BadTimes => c"the times must be at least one, finite, not negative and increasing",
            Self::BadFactors => c"a bridge needs at least one factor, and the times by the factors must be below 2^32",
            Self::NoEquivalentTable => {
                c"no table continues alike: the generator is antithetic, leapfrogs, or stands inside a word"
            }
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text().to_str().map_err(|_| fmt::Error)?)
    }
}

impl core::error::Error for Error {}
