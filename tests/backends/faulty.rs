//! A source on which rejection samplers must give up.

use lanerng::engine::{BLOCK_BYTES, FullWords, Sfc64};
use lanerng::{Backend, Cpu, Engine, EngineInfo, Error, Rng};

/// An engine whose blocks are stuck at a byte, except for a window of good words in each.
#[derive(Clone, Copy)]
pub struct Faulty {
    byte: u8,
    good_bytes: usize,
    inner: Sfc64,
}

impl Engine for Faulty {
    const INFO: &'static EngineInfo = &EngineInfo::new(c"faulty", 64);
    type Word = u64;
    type State = [u64; 4];
    type NativeBlock = FullWords;

    fn from_state(_: &[u64]) -> Result<Self, Error> {
        Err(Error::ForbiddenState)
    }

    fn state(&self) -> [u64; 4] {
        self.inner.state()
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        self.inner.generate(cpu, out);
        out.chunks_mut(BLOCK_BYTES).for_each(|block| block[self.good_bytes..].fill(self.byte));
    }
}

/// Twins on `backend` and on the scalar one, for each fault. With a window of one pair, the runs of rejections are 63
/// long: one short of giving up.
pub fn twins(backend: Backend) -> [(String, [Rng<Faulty>; 2]); 5] {
    [(0, 0), (0xff, 0), (0, 16), (0xff, 16), (0, 496)].map(|(byte, good_bytes)| {
        let on = |backend| {
            let mut rng =
                Rng::from_engine(Faulty { byte, good_bytes, inner: Engine::from_seed(1) });
            rng.set_backend(backend).unwrap();
            rng
        };
        (format!("{byte:#x} after {good_bytes} bytes"), [backend, Backend::Scalar].map(on))
    })
}
