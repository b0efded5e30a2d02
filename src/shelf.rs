//! Keeps the results of slow stages, so that a later job which differs only downstream need not make them again.
//!
//! A result is found by its type and by a hash of all that it was made from. Those unused for longest go first.

use std::any::Any;
use std::fmt::{self, Debug, Write as _};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::Result;

/// Even a tiny result counts as this much, which bounds their number.
const LEAST_BYTES: usize = 1 << 20;

/// A hash of some inputs. It is the same only within one build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key(u64);

struct TextHasher(DefaultHasher);

impl fmt::Write for TextHasher {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write(text.as_bytes());
        Ok(())
    }
}

impl Key {
    /// Of anything whose `Debug` is derived, and so shows every field and every digit.
    pub fn of(inputs: &impl Debug) -> Self {
        let mut hasher = TextHasher(DefaultHasher::new());
        let _ = write!(hasher, "{inputs:?}");
        Self(hasher.0.finish())
    }

    /// The quicker way for a long run of bytes or numbers.
    pub fn of_bulk(data: &[impl Hash]) -> Self {
        let mut hasher = DefaultHasher::new();
        data.hash(&mut hasher);
        Self(hasher.finish())
    }
}

#[cfg(feature = "studio")]
impl fmt::Display for Key {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        write!(to, "{:016x}", self.0)
    }
}

struct Item {
    key: Key,
    bytes: usize,
    value: Arc<dyn Any + Send + Sync>,
}

pub(crate) struct Shelf {
    most_bytes: usize,
    /// The last used is last.
    items: Mutex<Vec<Item>>,
}

impl Shelf {
    #[cfg(any(feature = "studio", test))]
    pub fn new(most_bytes: usize) -> Self {
        Self { most_bytes, items: Mutex::default() }
    }

    /// The place for what is made from these inputs.
    pub fn slot(&self, inputs: &impl Debug) -> Slot<'_> {
        Slot { shelf: self, key: Key::of(inputs) }
    }

    fn items(&self) -> MutexGuard<'_, Vec<Item>> {
        self.items.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Slot<'a> {
    shelf: &'a Shelf,
    pub key: Key,
}

impl Slot<'_> {
    fn holds<T: Any>(self, item: &Item) -> bool {
        item.key == self.key && item.value.is::<T>()
    }

    pub fn get<T: Any + Send + Sync>(self) -> Option<Arc<T>> {
        let mut items = self.shelf.items();
        let nth = items.iter().position(|item| self.holds::<T>(item))?;
        items[nth..].rotate_left(1);
        items.last()?.value.clone().downcast().ok()
    }

    /// `bytes` is about the memory that it takes.
    pub fn put<T: Any + Send + Sync>(self, value: T, bytes: usize) {
        let mut items = self.shelf.items();
        items.retain(|item| !self.holds::<T>(item));
        items.push(Item { key: self.key, bytes: bytes.max(LEAST_BYTES), value: Arc::new(value) });
        let mut total: usize = items.iter().map(|item| item.bytes).sum();
        while total > self.shelf.most_bytes {
            total -= items.remove(0).bytes;
        }
    }
}

/// A copy of what `slot` holds, which is made first if need be. With no slot it is only made.
pub(crate) fn reused<T: Any + Clone + Send + Sync>(
    slot: Option<Slot>,
    bytes: impl FnOnce(&T) -> usize,
    make: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let Some(slot) = slot else { return make() };
    if let Some(kept) = slot.get::<T>() {
        return Ok(T::clone(&kept));
    }
    let made = make()?;
    let bytes = bytes(&made);
    // One that would take most of the shelf is not worth its copy.
    if bytes <= slot.shelf.most_bytes / 2 {
        slot.put(made.clone(), bytes);
    }
    Ok(made)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_is_made_once_for_its_inputs_and_its_type() {
        let shelf = Shelf::new(8 * LEAST_BYTES);
        let number = |input: f64, fresh: u32| reused(Some(shelf.slot(&input)), |_| 0, || Ok(fresh)).unwrap();
        assert_eq!([number(0.3, 1), number(0.3, 2), number(0.1 + 0.2, 3)], [1, 1, 3]);
        assert_eq!(reused(Some(shelf.slot(&0.3)), |_| 0, || Ok("other")).unwrap(), "other");
        assert_eq!(number(0.3, 4), 1);
    }

    #[test]
    fn what_was_unused_for_longest_makes_room() {
        let shelf = Shelf::new(2 * LEAST_BYTES);
        let has = |name: &str| shelf.slot(&name).get::<()>().is_some();
        shelf.slot(&"first").put((), 0);
        shelf.slot(&"second").put((), 0);
        assert!(has("first"));
        shelf.slot(&"third").put((), 0);
        assert_eq!(["first", "second", "third"].map(has), [true, false, true]);
    }
}
