//! A least-recently-used cache of slow stages, so that a job which differs only downstream need not repeat them.
//!
//! An entry is found by its type and by a hash of all its inputs.

use std::any::Any;
use std::fmt::{self, Debug, Write as _};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use crate::error::Result;

/// Even a tiny entry counts as this much, which bounds the number of entries.
const MIN_ENTRY_BYTES: usize = 1 << 20;

/// A hash of a stage's inputs. It is stable only within one build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CacheKey(u64);

struct TextHasher(DefaultHasher);

impl fmt::Write for TextHasher {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write(text.as_bytes());
        Ok(())
    }
}

impl CacheKey {
    /// Hashes the `Debug` text of `inputs`. Derive `Debug`, so that it shows every field and every digit.
    pub fn of(inputs: &impl Debug) -> Self {
        let mut hasher = TextHasher(DefaultHasher::new());
        let _ = write!(hasher, "{inputs:?}");
        Self(hasher.0.finish())
    }

    /// Hashes a long run of bytes or numbers, without formatting it.
    pub fn of_bulk(data: &[impl Hash]) -> Self {
        let mut hasher = DefaultHasher::new();
        data.hash(&mut hasher);
        Self(hasher.finish())
    }
}

impl fmt::Display for CacheKey {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        write!(to, "{:016x}", self.0)
    }
}

struct CachedValue {
    key: CacheKey,
    bytes: usize,
    value: Arc<dyn Any + Send + Sync>,
}

pub(crate) struct StageCache {
    capacity_bytes: usize,
    /// From the least to the most recently used.
    entries: Mutex<Vec<CachedValue>>,
}

impl StageCache {
    pub fn new(capacity_bytes: usize) -> Self {
        Self { capacity_bytes, entries: Mutex::default() }
    }

    /// The slot for the result of these inputs.
    pub fn slot(&self, inputs: &impl Debug) -> CacheSlot<'_> {
        CacheSlot { cache: self, key: CacheKey::of(inputs) }
    }

    fn entries(&self) -> MutexGuard<'_, Vec<CachedValue>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// One key in one cache. It may be empty.
#[derive(Clone, Copy)]
pub(crate) struct CacheSlot<'a> {
    cache: &'a StageCache,
    pub key: CacheKey,
}

impl CacheSlot<'_> {
    fn matches<T: Any>(self, entry: &CachedValue) -> bool {
        entry.key == self.key && entry.value.is::<T>()
    }

    pub fn get<T: Any + Send + Sync>(self) -> Option<Arc<T>> {
        let mut entries = self.cache.entries();
        let index = entries.iter().position(|entry| self.matches::<T>(entry))?;
        entries[index..].rotate_left(1);
        entries.last()?.value.clone().downcast().ok()
    }

    /// Stores a value that takes about `bytes` of memory, and evicts the oldest entries to make space.
    pub fn put<T: Any + Send + Sync>(self, value: T, bytes: usize) {
        let mut entries = self.cache.entries();
        entries.retain(|entry| !self.matches::<T>(entry));
        entries.push(CachedValue {
            key: self.key,
            bytes: bytes.max(MIN_ENTRY_BYTES),
            value: Arc::new(value),
        });
        let mut total: usize = entries.iter().map(|entry| entry.bytes).sum();
        while total > self.cache.capacity_bytes {
            total -= entries.remove(0).bytes;
        }
    }
}

/// A clone of the value in `slot`, which `make` computes on a miss. With no slot, this only calls `make`.
pub(crate) fn cached<T: Any + Clone + Send + Sync>(
    slot: Option<CacheSlot>,
    bytes: impl FnOnce(&T) -> usize,
    make: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let Some(slot) = slot else { return make() };
    if let Some(hit) = slot.get::<T>() {
        return Ok(T::clone(&hit));
    }
    let value = make()?;
    let bytes = bytes(&value);
    // A value that would evict most of the cache is not worth its clone.
    if bytes <= slot.cache.capacity_bytes / 2 {
        slot.put(value.clone(), bytes);
    }
    Ok(value)
}

/// `OnceLock::get_or_init` for work that can fail.
pub(crate) fn get_or_try_init<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_is_made_once_for_its_inputs_and_its_type() {
        let cache = StageCache::new(8 * MIN_ENTRY_BYTES);
        let number = |input: f64, fresh: u32| cached(Some(cache.slot(&input)), |_| 0, || Ok(fresh)).unwrap();
        assert_eq!([number(0.3, 1), number(0.3, 2), number(0.1 + 0.2, 3)], [1, 1, 3]);
        assert_eq!(cached(Some(cache.slot(&0.3)), |_| 0, || Ok("other")).unwrap(), "other");
        assert_eq!(number(0.3, 4), 1);
    }

    #[test]
    fn the_least_recently_used_entry_is_evicted() {
        let cache = StageCache::new(2 * MIN_ENTRY_BYTES);
        let has = |name: &str| cache.slot(&name).get::<()>().is_some();
        cache.slot(&"first").put((), 0);
        cache.slot(&"second").put((), 0);
        assert!(has("first"));
        cache.slot(&"third").put((), 0);
        assert_eq!(["first", "second", "third"].map(has), [true, false, true]);
    }
}
