//! The traits of other crates.

#[cfg(feature = "rand_core")]
mod rand {
    use core::convert::Infallible;

    use crate::{Engine, Generator, Rng, SeedSequence, Store};

    impl<S: Store + ?Sized> rand_core::TryRng for Generator<S> {
        type Error = Infallible;

        #[inline]
        fn try_next_u32(&mut self) -> Result<u32, Infallible> {
            Ok(self.next_u32())
        }

        #[inline]
        fn try_next_u64(&mut self) -> Result<u64, Infallible> {
            Ok(self.next_u64())
        }

        #[inline]
        fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
            self.fill(out);
            Ok(())
        }
    }

    /// `seed_from_u64` is [`Rng::new`]; `from_seed` goes through a [`SeedSequence`].
    impl<E: Engine> rand_core::SeedableRng for Rng<E> {
        type Seed = [u8; 32];

        fn from_seed(seed: [u8; 32]) -> Self {
            Self::from_engine(E::from_sequence(&SeedSequence::new(&seed)))
        }

        fn seed_from_u64(seed: u64) -> Self {
            Self::new(seed)
        }
    }
}

/// A generator serialises as the bytes of its checkpoint.
#[cfg(feature = "serde")]
mod serialisation {
    use alloc::boxed::Box;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
    use serde_bytes::ByteBuf;

    use crate::{DynRng, Engine, Generator, Init, Rng, Store, find_engine_of_checkpoint};

    impl<S: Store + ?Sized> Serialize for Generator<S> {
        fn serialize<T: Serializer>(&self, serializer: T) -> Result<T::Ok, T::Error> {
            serializer.serialize_bytes(&self.checkpoint())
        }
    }

    impl<'de, E: Engine> Deserialize<'de> for Rng<E> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Self::from_init(Init::Checkpoint(&ByteBuf::deserialize(deserializer)?))
                .map_err(D::Error::custom)
        }
    }

    impl<'de> Deserialize<'de> for Box<DynRng> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let bytes = ByteBuf::deserialize(deserializer)?;
            find_engine_of_checkpoint(&bytes)
                .and_then(|engine| engine.boxed(Init::Checkpoint(&bytes)))
                .map_err(D::Error::custom)
        }
    }
}
