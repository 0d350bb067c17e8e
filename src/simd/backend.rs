//! Which instruction set runs.

use core::{fmt, str::FromStr};

use super::Scalar;
use crate::Error;

/// An instruction set. It changes how fast values come, never which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// Portable code, for every target.
    Scalar,
    /// x86-64 with AVX2, FMA, BMI1, BMI2 and PCLMULQDQ.
    Avx2,
    /// x86-64 with all of [`Avx2`](Self::Avx2) and AVX-512 F, BW, DQ and VL.
    Avx512,
    /// Little-endian AArch64.
    Neon,
}

impl Backend {
    /// Every backend, each after those it is preferred to.
    pub const ALL: &[Self] = &[Self::Scalar, Self::Avx2, Self::Avx512, Self::Neon];

    /// The name that the CLI and the C API use.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) const fn c_name(self) -> &'static core::ffi::CStr {
        match self {
            Self::Scalar => c"scalar",
            Self::Avx2 => c"avx2",
            Self::Avx512 => c"avx512",
            Self::Neon => c"neon",
        }
    }

    /// Whether this CPU can run it.
    pub fn is_available(self) -> bool {
        Cpu::new(self).is_ok()
    }

    /// The next best backend, which every CPU that has this one has too.
    pub(crate) const fn next_best(self) -> Self {
        match self {
            Self::Avx512 => Self::Avx2,
            _ => Self::Scalar,
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Backend {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL
            .iter()
            .copied()
            .find(|backend| backend.name() == name)
            .ok_or(Error::UnknownBackend)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Token {
    Scalar(Scalar),
    #[cfg(target_arch = "x86_64")]
    Avx2(super::avx2::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(super::avx512::Avx512),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    Neon(super::neon::Neon),
}

impl Token {
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub fn fused(self) -> Option<super::fused::Fused> {
        use super::Isa;
        match self {
            Self::Scalar(_) => None,
            Self::Avx2(isa) => Some(isa.one()),
            Self::Avx512(isa) => Some(isa.one()),
        }
    }

    /// Elsewhere the portable code has all that there is.
    #[cfg(not(target_arch = "x86_64"))]
    #[inline(always)]
    pub fn fused(self) -> Option<Scalar> {
        None
    }
}

/// A [`Backend`] together with the proof that this CPU has it.
#[derive(Clone, Copy, Debug)]
pub struct Cpu(pub(super) Token);

impl Cpu {
    /// The portable backend.
    pub const SCALAR: Self = Self(Token::Scalar(Scalar));

    /// Checks that this CPU has `backend`.
    #[inline]
    pub fn new(backend: Backend) -> Result<Self, Error> {
        let token = match backend {
            Backend::Scalar => Some(Token::Scalar(Scalar)),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2 => super::avx2::Avx2::detect().map(Token::Avx2),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512 => super::avx512::Avx512::detect().map(Token::Avx512),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Backend::Neon => Some(Token::Neon(super::neon::Neon)),
            _ => None,
        };
        token.map(Self).ok_or(Error::BackendUnavailable)
    }

    /// The widest backend that this CPU has.
    #[inline]
    pub fn best() -> Self {
        Backend::ALL
            .iter()
            .rev()
            .find_map(|&backend| Self::new(backend).ok())
            .unwrap_or(Self::SCALAR)
    }

    /// The backend that this value stands for.
    pub fn backend(self) -> Backend {
        match self.0 {
            Token::Scalar(_) => Backend::Scalar,
            #[cfg(target_arch = "x86_64")]
            Token::Avx2(_) => Backend::Avx2,
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(_) => Backend::Avx512,
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Token::Neon(_) => Backend::Neon,
        }
    }

    #[inline(always)]
    pub(crate) fn has_vectors(self) -> bool {
        !matches!(self.0, Token::Scalar(_))
    }

    /// The widest backend from this one down whose vectors have at most `bytes`.
    #[inline(always)]
    #[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
    pub(crate) fn no_wider_than(self, bytes: usize) -> Self {
        match self.0 {
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(_) if bytes >= 64 => self,
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(super::avx512::Avx512(avx2)) | Token::Avx2(avx2) if bytes >= 32 => {
                Self(Token::Avx2(avx2))
            }
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Token::Neon(_) if bytes >= 16 => self,
            _ => Self::SCALAR,
        }
    }

    #[inline(always)]
    pub(crate) fn token(self) -> Token {
        self.0
    }
}
